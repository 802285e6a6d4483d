package org.pcasedoclint.documents.layout;

import java.util.Optional;
import org.pcasedoclint.documents.reading.Spaces;

/** Recognises the start of a list item. */
public final class Bullets {
    private static final int MOST_DIGITS = 2;

    private Bullets() {}

    /** The line after its bullet or number, if it has one. */
    public static Optional<Line> item(Page page, Line line) {
        String text = page.text();
        int end = line.first();
        while (end < line.end() && end - line.first() < MOST_DIGITS && Character.isDigit(text.charAt(end))) {
            end++;
        }
        String signs = end == line.first() ? "-*+•−" : ".)";
        return end + 2 < line.end() && signs.indexOf(text.charAt(end)) >= 0 && Spaces.isBlank(text.charAt(end + 1))
                ? Optional.of(page.rest(line, end + 1))
                : Optional.empty();
    }
}
