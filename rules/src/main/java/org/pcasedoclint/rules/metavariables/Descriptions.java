package org.pcasedoclint.rules.metavariables;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.pcasedoclint.documents.model.Block;
import org.pcasedoclint.documents.text.Mark;
import org.pcasedoclint.documents.text.Span;
import org.pcasedoclint.engine.Draft;
import org.pcasedoclint.rules.text.Messages;

/** What the searches for undescribed arguments and for undescribed parts of templates have in common. */
final class Descriptions {
    /** These names say all that there is to say: the slot is not used, or is a standard part of a definition. */
    private static final Set<String> SELF_EXPLAINING =
            Set.of("ignore", "ignored", "dummy", "unused", "reserved", "doc", "docstring", "declare", "interactive");

    private Descriptions() {}

    static boolean areNeededFor(String name) {
        return !SELF_EXPLAINING.contains(name);
    }

    /** Whether the blocks send the reader to another node. */
    static boolean mayLieElsewhere(List<Block> body) {
        return body.stream()
                .flatMap(Block::allTexts)
                .anyMatch(text -> !text.marks(Mark.Kind.REFERENCE).isEmpty());
    }

    static Draft lacking(Span span, Stream<String> names, String where) {
        List<String> shown = names.distinct().map(Messages::capitals).toList();
        return Draft.at(
                span,
                where + " never explains " + String.join(", ", shown) + "; say what "
                        + (shown.size() == 1 ? "it stands" : "they stand") + " for");
    }
}
