package org.pcasedoclint.lisp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Builds and takes apart lists. Nothing here recurses, and a circular list ends in {@link OutOfBudget}. */
public final class Lists {
    private Lists() {}

    public static Value of(Value... elements) {
        return from(Arrays.asList(elements));
    }

    public static Value from(List<? extends Value> elements) {
        return dotted(elements, Symbol.NIL);
    }

    /** The elements consed onto the tail. */
    public static Value dotted(List<? extends Value> elements, Value tail) {
        Budget.chargePass(elements.size());
        Value list = tail;
        for (int index = elements.size() - 1; index >= 0; index--) {
            list = new Cons(elements.get(index), list);
        }
        return list;
    }

    /** The form {@code (NAME ARGUMENTS...)}. */
    public static Cons call(String name, Value... arguments) {
        return new Cons(Symbol.intern(name), of(arguments));
    }

    public static Cons call(String name, List<? extends Value> arguments) {
        return new Cons(Symbol.intern(name), from(arguments));
    }

    public static Cons quote(Value value) {
        return new Cons(Symbol.QUOTE, of(value));
    }

    /** As in Lisp: nil for nil, and a signal for any other atom. */
    public static Value car(Value list) {
        return list instanceof Cons cons ? cons.car() : requireEnd(list);
    }

    public static Value cdr(Value list) {
        return list instanceof Cons cons ? cons.cdr() : requireEnd(list);
    }

    public static Value nth(int index, Value list) {
        return car(nthcdr(index, list));
    }

    public static Value nthcdr(int count, Value list) {
        Value tail = list;
        for (int index = 0; index < count && tail.isTrue(); index++) {
            tail = cdr(tail);
        }
        return tail;
    }

    /** A fresh, mutable copy of the elements; a dotted list or an atom signals {@code wrong-type-argument}. */
    public static List<Value> elements(Value list) {
        List<Value> elements = new ArrayList<>();
        requireEnd(collect(list, elements));
        return elements;
    }

    /** The elements, unless the value is an atom other than nil, or dotted, or circular. */
    public static Optional<List<Value>> properElements(Value list) {
        return isProper(list) ? Optional.of(elements(list)) : Optional.empty();
    }

    /** The elements of a proper list; none for anything else. */
    public static List<Value> elementsOrNone(Value list) {
        return isProper(list) ? elements(list) : List.of();
    }

    /** The name of the symbol at the head of a list; empty for anything else. */
    public static String headName(Value datum) {
        return datum instanceof Cons form && form.car() instanceof Symbol head ? head.name() : "";
    }

    public static boolean isProper(Value list) {
        return end(list).isNil();
    }

    public static boolean isCircular(Value list) {
        return end(list) instanceof Cons;
    }

    /** Adds the cars of a list that may be dotted, and returns the atom that ends it. */
    public static Value collect(Value list, List<Value> cars) {
        requireFinite(list);
        Value tail = list;
        while (tail instanceof Cons cons) {
            cars.add(cons.car());
            tail = cons.cdr();
        }
        return tail;
    }

    /** The conses of a list that may be dotted. */
    public static List<Cons> cells(Value list) {
        requireFinite(list);
        List<Cons> cells = new ArrayList<>();
        for (Value tail = list; tail instanceof Cons cons; tail = cons.cdr()) {
            cells.add(cons);
        }
        return cells;
    }

    /** The value that follows the key, compared with {@code eq}, in a property list. */
    public static Optional<Value> property(Value plist, Value key) {
        requireFinite(plist);
        for (Value tail = plist; tail instanceof Cons name && name.cdr() instanceof Cons value; tail = value.cdr()) {
            if (Equality.eq(name.car(), key)) {
                return Optional.of(value.car());
            }
        }
        return Optional.empty();
    }

    private static void requireFinite(Value list) {
        if (isCircular(list)) {
            throw new OutOfBudget("a circular list");
        }
    }

    /** The atom that ends the list, or some cons of its cycle (found by Brent's method). */
    private static Value end(Value list) {
        Value tail = list;
        Cons landmark = null;
        long count = 1;
        for (; tail instanceof Cons cons && cons != landmark; count++) {
            if (Long.bitCount(count) == 1) {
                landmark = cons;
            }
            tail = cons.cdr();
        }
        Budget.chargePass(count);
        return tail;
    }

    private static Value requireEnd(Value atom) {
        if (atom.isTrue()) {
            throw LispSignal.wrongType("listp", atom);
        }
        return atom;
    }
}
