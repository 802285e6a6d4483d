package org.pcasedoclint.rules.metavariables;

import java.util.Optional;
import org.pcasedoclint.documents.text.Mark;
import org.pcasedoclint.documents.text.MarkedText;
import org.pcasedoclint.documents.text.Span;

/**
 * One use of a metavariable.
 *
 * @param name in normal form
 * @param template the piece of code in a paragraph that it is a part of
 */
record Mention(String name, MarkedText text, Mark mark, Setting setting, Optional<Mark> template) {

    /** Where a metavariable stands. */
    enum Setting {
        PROSE,
        /** In a template inside a paragraph. */
        INLINE_TEMPLATE,
        /** In the head of a table's entry, or in a heading. */
        HEAD,
        BLOCK
    }

    String written() {
        return text.text(mark);
    }

    /** The name without its markup. */
    Span span() {
        return text.span(mark.start(), mark.end());
    }

    boolean isInProse() {
        return setting == Setting.PROSE;
    }

    /** Whether only its capitals mark it, so that it may as well be an acronym or an emphasis. */
    boolean isBare() {
        return mark.markup().equals(Mark.CAPITALS);
    }
}
