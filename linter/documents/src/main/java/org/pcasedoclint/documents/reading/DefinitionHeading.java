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

    /** A function of C has its type before the name, and parentheses around its arguments. */
    private static final Pattern TYPED = Pattern.compile("(?s)(?:[\\w*]++\\s++){1,4}\\*?(\\w++)\\s*+\\(.*\\)\\s*+");

    private DefinitionHeading() {}

    public static Optional<Signature> parse(MappedText line) {
        Matcher start = START.matcher(line.text());
        if (!start.lookingAt()) {
            return Optional.empty();
        }
        Signature.Kind kind = BlockLabels.kind(start.group(1));
        Matcher typed =
                TYPED.matcher(line.text()).region(start.start(2), line.text().length());
        return Optional.of(
                kind == Signature.Kind.FUNCTION && typed.matches()
                        ? signature(Signature.Kind.OTHER, line, typed.start(1), typed.end(1))
                        : signature(kind, line, start.start(2), start.end(2)));
    }

    private static Signature signature(Signature.Kind kind, MappedText line, int nameStart, int nameEnd) {
        MarkedText arguments = new MarkedText(line.slice(nameEnd, line.text().length()), List.of());
        return new Signature(
                kind,
                line.text().substring(nameStart, nameEnd),
                line.span(nameStart, nameEnd),
                Spaces.trim(arguments),
                Signature.Origin.DEFINITION_LINE);
    }
}
