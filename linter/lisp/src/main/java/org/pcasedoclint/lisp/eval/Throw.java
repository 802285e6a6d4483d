package org.pcasedoclint.lisp.eval;

import org.pcasedoclint.lisp.Value;

/** A {@code throw} on its way to a {@code catch} that is known to be waiting. */
public final class Throw extends RuntimeException {
    private final Value tag;
    private final Value value;

    public Throw(Value tag, Value value) {
        super(null, null, false, false);
        this.tag = tag;
        this.value = value;
    }

    public Value tag() {
        return tag;
    }

    public Value value() {
        return value;
    }
}
