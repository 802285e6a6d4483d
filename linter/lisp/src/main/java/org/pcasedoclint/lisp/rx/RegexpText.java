package org.pcasedoclint.lisp.rx;

import org.pcasedoclint.lisp.LispString;
import org.pcasedoclint.lisp.Unsupported;

/** Pieces of regexp syntax, as Java strings. */
public final class RegexpText {
    static final String UNMATCHABLE = "\\`a\\`";
    static final String OPEN_SHY = "\\(?:";
    static final String CLOSE = "\\)";
    static final String OR = "\\|";

    private RegexpText() {}

    /** Whether {@code regexp-quote} puts a backslash before the character. */
    public static boolean isSpecial(int character) {
        return "[*.\\?+^$".indexOf(character) >= 0;
    }

    static String quote(String text) {
        StringBuilder quoted = new StringBuilder();
        text.codePoints()
                .forEach(character ->
                        quoted.append(isSpecial(character) ? "\\" : "").appendCodePoint(character));
        return quoted.toString();
    }

    static String of(int character) {
        if (character > Character.MAX_CODE_POINT || Character.getType(character) == Character.SURROGATE) {
            throw new Unsupported("writing a regexp with a character outside Unicode");
        }
        return Character.toString(character);
    }

    static String of(LispString string) {
        StringBuilder text = new StringBuilder();
        for (int index = 0; index < string.length(); index++) {
            text.append(of(string.multibyteCharAt(index)));
        }
        return text.toString();
    }

    static boolean isOneCharacter(String text) {
        return !text.isEmpty() && text.length() == Character.charCount(text.codePointAt(0));
    }
}
