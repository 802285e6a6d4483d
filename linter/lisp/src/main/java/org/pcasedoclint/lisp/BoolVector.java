package org.pcasedoclint.lisp;

import java.util.BitSet;

/** A vector of t and nil. */
public final class BoolVector implements LispArray {
    private final int length;
    private final BitSet bits;

    public BoolVector(int length, BitSet bits) {
        this.length = length;
        this.bits = bits.get(0, length);
    }

    /** A copy of the bits. */
    public BitSet bits() {
        return bits.get(0, length);
    }

    @Override
    public int length() {
        return length;
    }

    @Override
    public Value get(int index) {
        return Symbol.of(bits.get(index));
    }

    @Override
    public void set(int index, Value element) {
        bits.set(index, element.isTrue());
    }

    @Override
    public String toString() {
        return Printer.describe(this);
    }
}
