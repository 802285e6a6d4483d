package org.pcasedoclint.pcase.match;

import org.pcasedoclint.lisp.EmacsVersion;
import org.pcasedoclint.lisp.Opaque;
import org.pcasedoclint.lisp.Symbol;

/** The value of a form that is run for its effect. Dropping it is fine; looking at it ends in a skip. */
final class UnspecifiedValue implements Opaque {
    @Override
    public Symbol type() {
        throw Unspecified.RESULT.skip();
    }

    @Override
    public String printed(EmacsVersion version) {
        throw Unspecified.RESULT.skip();
    }

    @Override
    public String toString() {
        return "#<unspecified>";
    }
}
