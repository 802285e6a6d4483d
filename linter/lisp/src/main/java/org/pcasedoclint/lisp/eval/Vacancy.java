package org.pcasedoclint.lisp.eval;

import org.pcasedoclint.lisp.Opaque;
import org.pcasedoclint.lisp.Symbol;

/** What a value or function cell holds in place of a value. Lisp never sees one. */
enum Vacancy implements Opaque {
    /** Emacs has nothing here either. */
    VOID,
    /** Emacs has or may have something here that we lack. */
    LACKING,
    /** A form that was skipped may have changed it. */
    SPOILT;

    @Override
    public Symbol type() {
        return Symbol.NIL;
    }

    String reason(String what, Symbol name) {
        return what + " " + name + (this == SPOILT ? " depends on a form that was skipped" : "");
    }
}
