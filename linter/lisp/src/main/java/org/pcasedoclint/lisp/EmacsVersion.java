package org.pcasedoclint.lisp;

import java.util.Optional;

/** A major version of Emacs whose behaviour is known. */
public enum EmacsVersion {
    V24(24),
    V25(25),
    V26(26),
    V27(27),
    V28(28),
    V29(29),
    V30(30);

    public static final EmacsVersion OLDEST = V24;
    public static final EmacsVersion NEWEST = V30;

    private final int major;

    EmacsVersion(int major) {
        this.major = major;
    }

    public static Optional<EmacsVersion> of(int major) {
        boolean known = major >= OLDEST.major && major <= NEWEST.major;
        return known ? Optional.of(values()[major - OLDEST.major]) : Optional.empty();
    }

    public int major() {
        return major;
    }

    public boolean atLeast(EmacsVersion other) {
        return major >= other.major;
    }

    public boolean before(EmacsVersion other) {
        return major < other.major;
    }

    @Override
    public String toString() {
        return Integer.toString(major);
    }
}
