package org.pcasedoclint.lisp;

/** An Emacs Lisp object. Compare values with {@link Equality}; {@code toString} gives a short printed form. */
public sealed interface Value permits Symbol, Cons, LispNumber, LispArray, LispRecord, HashTable, CharTable, Opaque {
    default boolean isNil() {
        return false;
    }

    default boolean isTrue() {
        return !isNil();
    }

    /** Whether this is a cons or nil, as {@code listp} asks. */
    default boolean isList() {
        return isNil() || this instanceof Cons;
    }

    /** Whether this is the interned symbol of that name. */
    default boolean isSymbol(String name) {
        return this instanceof Symbol symbol
                && symbol.isInterned()
                && symbol.name().equals(name);
    }

    /** Whether this is a cons whose car is the interned symbol of that name. */
    default boolean isCallOf(String name) {
        return this instanceof Cons cons && cons.car().isSymbol(name);
    }
}
