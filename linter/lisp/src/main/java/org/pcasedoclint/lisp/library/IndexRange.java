package org.pcasedoclint.lisp.library;

import org.pcasedoclint.lisp.Fixnum;
import org.pcasedoclint.lisp.LispArray;
import org.pcasedoclint.lisp.LispSignal;
import org.pcasedoclint.lisp.Value;

/** A part of an array; the end is exclusive. */
record IndexRange(int start, int end) {
    /** Reads bounds as {@code substring} does: nil is the edge, and a negative index counts from the end. */
    static IndexRange of(LispArray array, Value from, Value to) {
        long start = index(from, 0, array.length());
        long end = index(to, array.length(), array.length());
        if (start < 0 || start > end || end > array.length()) {
            throw LispSignal.outOfRange(array, from, to);
        }
        return new IndexRange((int) start, (int) end);
    }

    int length() {
        return end - start;
    }

    private static long index(Value bound, int edge, int length) {
        if (bound instanceof Fixnum index) {
            return index.value() < 0 ? index.value() + length : index.value();
        }
        if (bound.isTrue()) {
            throw LispSignal.wrongType("integerp", bound);
        }
        return edge;
    }
}
