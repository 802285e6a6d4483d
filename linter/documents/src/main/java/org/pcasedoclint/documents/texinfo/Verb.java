package org.pcasedoclint.documents.texinfo;

/** The argument of {@code @verb}, which any character delimits: <code>@verb{|text|}</code>. */
final class Verb {
    /** The brace and the delimiter, on either side of the text. */
    static final int DELIMITER_LENGTH = 2;

    /** Keeps the search for a missing end short. */
    private static final int LONGEST = 200;

    private Verb() {}

    /** The end of the argument that opens at an offset, or that offset if there is none. */
    static int end(String text, int open) {
        if (!text.startsWith("{", open)) {
            return open;
        }
        int last = Math.min(text.length() - 1, open + LONGEST);
        for (int offset = open + DELIMITER_LENGTH; offset < last; offset++) {
            if (text.charAt(offset) == text.charAt(open + 1) && text.charAt(offset + 1) == '}') {
                return offset + DELIMITER_LENGTH;
            }
        }
        return open;
    }
}
