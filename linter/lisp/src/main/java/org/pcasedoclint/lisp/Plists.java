package org.pcasedoclint.lisp;

import java.util.List;
import java.util.function.BiPredicate;

/** Searches and changes property lists, with any test for the keys. */
public final class Plists {
    private Plists() {}

    /** The tail that starts with the key; else nil, or the atom that ends a malformed list. */
    public static Value member(Value plist, Value key, BiPredicate<Value, Value> test, Budget budget) {
        Value tail = plist;
        while (tail instanceof Cons name && !test.test(name.car(), key)) {
            budget.step();
            tail = name.cdr() instanceof Cons value ? value.cdr() : name.cdr();
        }
        return tail;
    }

    /** Changes the list in place, unless it is empty, and returns it. */
    public static Value put(Value plist, Value key, Value value, BiPredicate<Value, Value> test, Budget budget) {
        if (member(plist, key, test, budget) instanceof Cons name && name.cdr() instanceof Cons old) {
            old.setCar(value);
            return plist;
        }
        List<Cons> cells = Lists.cells(plist);
        if (cells.size() % 2 != 0 || !Lists.isProper(plist)) {
            throw LispSignal.wrongType("plistp", plist);
        }
        budget.allocate(2);
        if (cells.isEmpty()) {
            return Lists.of(key, value);
        }
        cells.get(cells.size() - 1).setCdr(Lists.of(key, value));
        return plist;
    }

    /** A copy with the pairs in the opposite order, which is how Emacs 28 copies the properties of text. */
    public static Value reversed(Value plist) {
        Value reversed = Symbol.NIL;
        List<Value> items = Lists.elements(plist);
        for (int index = 0; index + 1 < items.size(); index += 2) {
            reversed = new Cons(items.get(index), new Cons(items.get(index + 1), reversed));
        }
        return reversed;
    }
}
