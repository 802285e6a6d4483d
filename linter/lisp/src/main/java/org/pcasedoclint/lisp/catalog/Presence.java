package org.pcasedoclint.lisp.catalog;

/** Whether a name is defined in some Emacs. */
public enum Presence {
    PRESENT,
    ABSENT,
    UNKNOWN;

    static Presence of(boolean present) {
        return present ? PRESENT : ABSENT;
    }
}
