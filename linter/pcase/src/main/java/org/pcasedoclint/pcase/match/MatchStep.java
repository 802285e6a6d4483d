package org.pcasedoclint.pcase.match;

import org.pcasedoclint.lisp.Value;
import org.pcasedoclint.pcase.pattern.Pattern;

/** One thing that the matcher did: the pattern met the value, so many levels down. */
public record MatchStep(Kind kind, Pattern pattern, Value value, int depth) {
    /** What came of it. */
    public enum Kind {
        /** The pattern's own test holds; its parts follow. */
        PASSED,
        FAILED,
        BOUND,
        /** The pattern is an element of a list template, and the value is what the list has in place of a cons. */
        NO_ELEMENT,
        /** The pattern is a branch of an {@code or}, tried because something failed since the branch before it. */
        NEXT_BRANCH,
        SIGNALLED,
        /** The code that should have given the pattern its value signals. */
        NO_VALUE
    }
}
