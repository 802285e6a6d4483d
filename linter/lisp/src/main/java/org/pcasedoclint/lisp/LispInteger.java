package org.pcasedoclint.lisp;

import java.math.BigInteger;

/** An integer. The factories choose the representation, so equal integers are always of the same class. */
public sealed interface LispInteger extends LispNumber permits Fixnum, Bignum {
    /** Emacs's default {@code integer-width}. */
    int MAX_BITS = 65_536;

    BigInteger bigValue();

    static LispInteger of(long value) {
        return Fixnum.holds(value) ? new Fixnum(value) : new Bignum(BigInteger.valueOf(value));
    }

    static LispInteger of(BigInteger value) {
        if (value.bitLength() > MAX_BITS) {
            throw new OutOfBudget("an integer of more than " + MAX_BITS + " bits");
        }
        return value.bitLength() < Long.SIZE ? of(value.longValue()) : new Bignum(value);
    }
}
