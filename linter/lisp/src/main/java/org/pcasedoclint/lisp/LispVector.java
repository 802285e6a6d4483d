package org.pcasedoclint.lisp;

import java.util.Arrays;
import java.util.List;

/** A general vector. */
public final class LispVector implements LispArray {
    private final Value[] elements;

    public LispVector(List<? extends Value> elements) {
        this.elements = elements.toArray(new Value[0]);
    }

    public static LispVector of(Value... elements) {
        return new LispVector(Arrays.asList(elements));
    }

    /** A view of the elements, which writes through. */
    public List<Value> elements() {
        return Arrays.asList(elements);
    }

    @Override
    public int length() {
        return elements.length;
    }

    @Override
    public Value get(int index) {
        return elements[index];
    }

    @Override
    public void set(int index, Value element) {
        elements[index] = element;
    }

    @Override
    public String toString() {
        return Printer.describe(this);
    }
}
