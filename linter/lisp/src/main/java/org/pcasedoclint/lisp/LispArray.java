package org.pcasedoclint.lisp;

/** A string, vector or bool-vector. Callers check the index. */
public sealed interface LispArray extends Value permits LispString, LispVector, BoolVector {
    int length();

    Value get(int index);

    void set(int index, Value element);
}
