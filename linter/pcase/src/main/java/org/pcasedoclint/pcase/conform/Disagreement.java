package org.pcasedoclint.pcase.conform;

/** A form, and the different lines that the two sides give for it. */
public record Disagreement(String form, String emacs, String matcher) {
    /** Whether the sides differ here too, with the same errors. Shrinking thus does not drift off to another cause. */
    boolean isLike(Disagreement other) {
        return !emacs.equals(matcher)
                && error(emacs).equals(error(other.emacs))
                && error(matcher).equals(error(other.matcher));
    }

    private static String error(String line) {
        return line.startsWith(Oracle.ERROR) ? line : "";
    }
}
