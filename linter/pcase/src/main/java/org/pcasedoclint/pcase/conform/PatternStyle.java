package org.pcasedoclint.pcase.conform;

/**
 * What a generated pattern may hold.
 *
 * @param missRate how often a sub-pattern is aimed at another value than the one it will meet
 * @param size the number of sub-patterns after which only leaves are made
 * @param branching whether {@code or} and the extension patterns may occur
 * @param maySignal whether any test may signal
 * @param careless whether to stray into what is unspecified, which tests that the matcher skips when it must
 */
record PatternStyle(double missRate, int size, boolean branching, boolean maySignal, boolean careless) {
    /** Emacs's expansion grows with the product of the sizes of all clauses, and takes minutes if they share more. */
    static final int FORM_SIZE = 24;
}
