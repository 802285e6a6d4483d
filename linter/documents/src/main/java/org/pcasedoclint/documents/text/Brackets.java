package org.pcasedoclint.documents.text;

/** Counts brackets in text that may be anything, with no regard for strings or escapes. */
public final class Brackets {
    private Brackets() {}

    /** How many more parentheses are opened than closed; negative if more are closed. */
    public static long openParentheses(String text) {
        return count('(', text) - count(')', text);
    }

    /** The same for parentheses and square brackets together. */
    public static long openOfAnyKind(String text) {
        return openParentheses(text) + count('[', text) - count(']', text);
    }

    private static long count(char bracket, String text) {
        return text.chars().filter(character -> character == bracket).count();
    }
}
