package org.pcasedoclint.documents.layout;

import org.pcasedoclint.documents.reading.Spaces;

/** Finds the quotation marks around code. */
final class QuoteFinder {
    /** Quoted code is short; a quotation mark with no partner so near is something else. */
    static final int LONGEST = 200;

    private QuoteFinder() {}

    /** The offset of the mark that closes a quotation opening at {@code open}, or -1 if none opens there. */
    static int closing(String text, int open, Notation notation) {
        if (open + 2 >= text.length()) {
            return -1;
        }
        int end = Math.min(text.length(), open + LONGEST);
        return switch (text.charAt(open)) {
            case '‘' -> curved(text, open, end);
            case '`' -> grave(text, open, end, notation);
            case '\'' -> notation == Notation.ASCII_INFO ? straight(text, open, end) : -1;
            default -> -1;
        };
    }

    private static int curved(String text, int open, int end) {
        int depth = 1;
        for (int offset = open + 2; offset < end; offset++) {
            depth += text.charAt(offset) == '‘' ? 1 : 0;
            if (text.charAt(offset) == '’' && --depth == 0) {
                return offset;
            }
        }
        return -1;
    }

    /** A grave accent also starts a backquoted form, and a straight quote is also an apostrophe. */
    private static int grave(String text, int open, int end, Notation notation) {
        char first = text.charAt(open + 1);
        if (Spaces.isSpace(first) || (open > 0 && text.charAt(open - 1) == '`') || text.startsWith("``", open)) {
            return -1;
        }
        int formEnd = first == '(' || first == '[' ? LispText.datumEnd(text, open + 1, end) : -1;
        boolean spaced = false;
        for (int offset = Math.max(open + 2, formEnd); offset < end; offset++) {
            char character = text.charAt(offset);
            if (text.startsWith("\\=", offset) || text.startsWith("\\=", offset - 1)) {
                offset += character == '\\' ? 2 : 1;
            } else if (character == '\'' && !Spaces.isSpace(text.charAt(offset - 1))) {
                return spaced && (isLetterAt(text, offset + 1) || text.startsWith("`(,", open)) ? -1 : offset;
            } else if (character == '`') {
                boolean paired = notation == Notation.TEXT && !Spaces.isSpace(text.charAt(offset - 1));
                return paired && !isLetterAt(text, offset + 1) ? offset : -1;
            }
            spaced |= Spaces.isSpace(character);
        }
        return -1;
    }

    private static int straight(String text, int open, int end) {
        if (open > 0 && Character.isLetterOrDigit(text.charAt(open - 1))) {
            return -1;
        }
        for (int offset = open + 2; offset < end; offset++) {
            if (text.charAt(offset) == '\'' && " \n(".indexOf(text.charAt(offset - 1)) < 0) {
                return offset;
            }
        }
        return -1;
    }

    private static boolean isLetterAt(String text, int offset) {
        return offset < text.length() && Character.isLetter(text.charAt(offset));
    }
}
