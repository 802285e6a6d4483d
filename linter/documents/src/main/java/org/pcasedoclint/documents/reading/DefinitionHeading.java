package org.pcasedoclint.documents.reading;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pcasedoclint.documents.model.Signature;
import org.pcasedoclint.documents.text.MappedText;
import org.pcasedoclint.documents.text.MarkedText;

/** Reads the line that makeinfo writes for a definition: {@code Macro: pcase expression &rest clauses}. */
public final class DefinitionHeading {
    private static final Pattern START =
            Pattern.compile("(?:(?:--?|—)\\s)?(\\p{L}[\\p{L}\\d ()/-]{0,60}):\\s+(\\S+)\\s*");

    private DefinitionHeading() {}

    public static Optional<Signature> parse(MappedText line) {
        Matcher start = START.matcher(line.text());
        if (!start.lookingAt()) {
            return Optional.empty();
        }
        MarkedText arguments =
                new MarkedText(line.slice(start.end(), line.text().length()), List.of());
        return Optional.of(new Signature(
                Labels.kind(start.group(1)),
                start.group(2),
                line.span(start.start(2), start.end(2)),
                Spaces.trim(arguments),
                Signature.Origin.DEFINITION_LINE));
    }
}
