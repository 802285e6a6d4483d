package org.pcasedoclint.lisp.regexp;

/** The one-to-one case mappings of Emacs's standard case table. */
public final class CaseTable {
    private static final int SHARP_S = 0xdf;
    private static final int CAPITAL_SHARP_S = 0x1e9e;

    private CaseTable() {}

    public static int upcase(int character) {
        if (character == SHARP_S) {
            return CAPITAL_SHARP_S;
        }
        return isLeftOut(character) ? character : Character.toUpperCase(character);
    }

    public static int downcase(int character) {
        return isLeftOut(character) ? character : Character.toLowerCase(character);
    }

    /** The character that stands for all those that differ from this one only in case. */
    static int fold(int character) {
        return downcase(upcase(character));
    }

    public static boolean isUpper(int character) {
        return downcase(character) != character;
    }

    public static boolean isLower(int character) {
        return !isUpper(character) && upcase(character) != character;
    }

    /** Dotted I, dotless i, long s and the Kelvin sign: Unicode maps them into ASCII, and Emacs does not. */
    private static boolean isLeftOut(int character) {
        return character == 0x130 || character == 0x131 || character == 0x17f || character == 0x212a;
    }
}
