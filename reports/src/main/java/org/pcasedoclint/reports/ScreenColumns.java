package org.pcasedoclint.reports;

/** Measures text as a terminal and Emacs's {@code move-to-column} do. */
final class ScreenColumns {
    private static final int TAB_STOP = 8;

    /** Emacs shows an ASCII control as {@code ^A}, and the other controls and raw bytes as {@code \200}. */
    private static final int CARET_WIDTH = 2;

    private static final int OCTAL_WIDTH = 4;

    /** First and last of each block of East Asian wide characters and emoji. */
    private static final int[][] WIDE = {
        {0x1100, 0x115F}, {0x2E80, 0x303E}, {0x3041, 0x4DBF}, {0x4E00, 0xA4CF}, {0xA960, 0xA97F}, {0xAC00, 0xD7A3},
        {0xF900, 0xFAFF}, {0xFE10, 0xFE19}, {0xFE30, 0xFE6F}, {0xFF01, 0xFF60}, {0xFFE0, 0xFFE6}, {0x1F300, 0x1F64F},
        {0x1F680, 0x1F6FF}, {0x1F900, 0x1F9FF}, {0x1FA70, 0x1FAFF}, {0x20000, 0x3FFFD}
    };

    private ScreenColumns() {}

    static int width(String text) {
        return widthOfFirst(text, text.length());
    }

    /** The screen column, from 1, of the character that {@code line} has at a code point column. */
    static int of(String line, int column) {
        int pastEnd = Math.max(0, column - 1 - line.codePointCount(0, line.length()));
        return widthOfFirst(line, column - 1) + pastEnd + 1;
    }

    /** The text with its tabs turned into spaces, given the width of what precedes it on its line. */
    static String expandTabs(String text, int startWidth) {
        StringBuilder expanded = new StringBuilder();
        int width = startWidth;
        for (int character : text.codePoints().toArray()) {
            int next = advance(width, character);
            expanded.append(character == '\t' ? " ".repeat(next - width) : Character.toString(character));
            width = next;
        }
        return expanded.toString();
    }

    private static int widthOfFirst(String text, int codePoints) {
        int width = 0;
        for (int index = 0, seen = 0; index < text.length() && seen < codePoints; seen++) {
            int character = text.codePointAt(index);
            width = advance(width, character);
            index += Character.charCount(character);
        }
        return width;
    }

    private static int advance(int width, int character) {
        if (character == '\t') {
            return width + TAB_STOP - width % TAB_STOP;
        }
        return width
                + switch (Character.getType(character)) {
                    case Character.CONTROL -> character < 0x80 ? CARET_WIDTH : OCTAL_WIDTH;
                    case Character.SURROGATE -> OCTAL_WIDTH;
                    case Character.NON_SPACING_MARK, Character.ENCLOSING_MARK -> 0;
                    case Character.FORMAT -> character == 0xAD ? 1 : 0; // The soft hyphen shows.
                    default -> isWide(character) ? 2 : 1;
                };
    }

    private static boolean isWide(int character) {
        for (int[] block : WIDE) {
            if (character <= block[1]) {
                return character >= block[0];
            }
        }
        return false;
    }
}
