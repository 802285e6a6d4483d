package org.pcasedoclint.lisp.library;

import org.pcasedoclint.lisp.Symbol;
import org.pcasedoclint.lisp.eval.Declarations;

/** Declares the built-ins of this package. */
public final class Library {
    private Library() {}

    public static void declare(Declarations table) {
        table.variable("case-fold-search", Symbol.T);
    }
}
