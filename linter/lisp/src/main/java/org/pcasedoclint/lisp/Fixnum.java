package org.pcasedoclint.lisp;

import java.math.BigInteger;

/** An integer of 62 bits, as on a 64-bit Emacs. For a value that may be larger, use {@link LispInteger#of(long)}. */
public record Fixnum(long value) implements LispInteger {
    public static final long MAX = (1L << 61) - 1;
    public static final long MIN = -(1L << 61);

    public static Fixnum of(int value) {
        return new Fixnum(value);
    }

    public static boolean holds(long value) {
        return value >= MIN && value <= MAX;
    }

    @Override
    public BigInteger bigValue() {
        return BigInteger.valueOf(value);
    }

    @Override
    public double doubleValue() {
        return (double) value;
    }

    @Override
    public String toString() {
        return Long.toString(value);
    }
}
