package org.pcasedoclint.lisp;

import java.util.ArrayList;
import java.util.List;

/** Treats lists and arrays alike. */
public final class Sequences {
    private Sequences() {}

    public static boolean isSequence(Value value) {
        return value.isList() || value instanceof LispArray || value instanceof CharTable;
    }

    /** A fresh, mutable copy of the elements of a list, vector, string or bool-vector. */
    public static List<Value> elements(Value sequence, Budget budget) {
        List<Value> elements;
        if (sequence instanceof LispArray array) {
            elements = new ArrayList<>(array.length());
            for (int index = 0; index < array.length(); index++) {
                elements.add(array.get(index));
            }
        } else if (sequence.isList()) {
            elements = Lists.elements(sequence);
        } else if (sequence instanceof CharTable || sequence instanceof Opaque) {
            throw new Unsupported("a function or char-table as a sequence");
        } else {
            throw LispSignal.wrongType("sequencep", sequence);
        }
        budget.scan(elements.size());
        return elements;
    }
}
