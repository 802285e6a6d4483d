package org.pcasedoclint.lisp;

/** The least and the most arguments that a function takes. */
public record Arity(int min, int max) {
    public static final int MANY = Integer.MAX_VALUE;

    public boolean accepts(int count) {
        return count >= min && count <= max;
    }

    /** The pair that {@code func-arity} returns. */
    public Cons toLisp() {
        return new Cons(Fixnum.of(min), max == MANY ? Symbol.intern("many") : Fixnum.of(max));
    }
}
