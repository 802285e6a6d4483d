package org.pcasedoclint.rules.metavariables;

import java.util.List;
import java.util.Optional;
import org.pcasedoclint.documents.text.Mark;
import org.pcasedoclint.engine.Project;
import org.pcasedoclint.engine.sources.ArgumentList;
import org.pcasedoclint.engine.sources.Slot;
import org.pcasedoclint.lisp.Symbol;
import org.pcasedoclint.pcase.dialect.PatternHead;

/**
 * The place of a metavariable in a template.
 *
 * @param list the innermost list around it
 * @param index of the metavariable's own slot in that list
 */
record TemplateSlot(Slot list, int index) {
    /** A longer block is an example with a few blanks in it, and parsing it for each of them would be quadratic. */
    private static final int MAX_TEMPLATE_LENGTH = 1_000;

    static Optional<TemplateSlot> of(Mention use) {
        int start = use.template().map(Mark::start).orElse(0);
        int end = use.template().map(Mark::end).orElse(use.text().text().length());
        if (end - start > MAX_TEMPLATE_LENGTH
                || (use.template().isEmpty() && use.setting() == Mention.Setting.INLINE_TEMPLATE)) {
            return Optional.empty();
        }
        List<Slot> lists = ArgumentList.parse(use.text().text().substring(start, end)).slots().stream()
                .flatMap(Slot::withDescendants)
                .toList();
        for (Slot list : lists) {
            for (int index = 0; index < list.parts().size(); index++) {
                Slot part = list.parts().get(index);
                if (part.isName()
                        && part.start() == use.mark().start() - start
                        && part.end() == use.mark().end() - start) {
                    return Optional.of(new TemplateSlot(list, index));
                }
            }
        }
        return Optional.empty();
    }

    boolean isRepeated() {
        return list.parts().get(index).repeated();
    }

    boolean isLast() {
        return index == list.parts().size() - 1 && index > 0;
    }

    /** What the implementation takes here, if the list is a pattern. */
    Plurality inPattern(Project project) {
        String head = list.parts().get(0).name();
        Optional<PatternHead> known = PatternHead.named(Symbol.intern(head));
        if (index == 0 || known.isEmpty()) {
            return Plurality.UNKNOWN;
        }
        return switch (known.get()) {
            case AND, OR, SEQ, MAP, RX, EIEIO -> isLast() ? Plurality.SEVERAL : Plurality.ONE;
            case CL_STRUCT -> isLast() && index > 1 ? Plurality.SEVERAL : Plurality.ONE;
            case PRED, GUARD, APP, QUOTE, CL_TYPE, RADIX_TREE_LEAF, BACKQUOTE -> Plurality.ONE;
            // The same words start a binding form of Lisp, and one of rx.
            case LET -> bindsPattern() ? Plurality.ONE : Plurality.UNKNOWN;
        };
    }

    private boolean bindsPattern() {
        return Names.normal(list.parts().get(1).name()).contains("pat");
    }
}
