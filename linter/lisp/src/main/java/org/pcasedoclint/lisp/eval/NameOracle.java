package org.pcasedoclint.lisp.eval;

import org.pcasedoclint.lisp.catalog.Presence;

/**
 * Tells whether Emacs has a name that the evaluator lacks: if so, using it is unsupported, and if not, it is void. An
 * answer of {@code UNKNOWN} leaves it to the catalog.
 */
public interface NameOracle {
    NameOracle NONE = new NameOracle() {};

    default Presence function(String name) {
        return Presence.UNKNOWN;
    }

    default Presence variable(String name) {
        return Presence.UNKNOWN;
    }
}
