package org.pcasedoclint.documents.reading;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pcasedoclint.documents.text.MarkedText;

/** The number that makeinfo puts before a title. */
public final class SectionNumber {
    private static final Pattern NUMBER =
            Pattern.compile("(?:\\d{1,3}(?:\\.\\d{1,3}){0,4}\\.?|(?:Appendix [A-Z]|[A-Z](?:\\.\\d{1,3}){1,4}))\\s+");

    private SectionNumber() {}

    public static boolean starts(MarkedText title) {
        return NUMBER.matcher(title.text()).lookingAt();
    }

    public static MarkedText remove(MarkedText title) {
        Matcher number = NUMBER.matcher(title.text());
        return number.lookingAt() ? title.slice(number.end(), title.text().length()) : title;
    }
}
