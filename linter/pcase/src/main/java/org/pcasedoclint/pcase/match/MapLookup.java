package org.pcasedoclint.pcase.match;

import java.util.Optional;
import org.pcasedoclint.lisp.Budget;
import org.pcasedoclint.lisp.Cons;
import org.pcasedoclint.lisp.Equality;
import org.pcasedoclint.lisp.Fixnum;
import org.pcasedoclint.lisp.HashTable;
import org.pcasedoclint.lisp.LispArray;
import org.pcasedoclint.lisp.LispNumber;
import org.pcasedoclint.lisp.LispSignal;
import org.pcasedoclint.lisp.Lists;
import org.pcasedoclint.lisp.Symbol;
import org.pcasedoclint.lisp.Value;
import org.pcasedoclint.pcase.dialect.Dialect;
import org.pcasedoclint.pcase.dialect.Trait;

/** Finds a key in a list, array or hash table, as the {@code map} pattern of one dialect does. */
record MapLookup(Value map, Dialect dialect, Budget budget) {
    Optional<Value> find(Value key) {
        if (map instanceof HashTable table) {
            return table.get(key, budget);
        }
        if (map instanceof LispArray array) {
            return inArray(array, key);
        }
        boolean isPlist = dialect.has(Trait.MAP_PLISTS) && !(Lists.car(map) instanceof Cons);
        return isPlist ? inPlist(key) : inAlist(key);
    }

    private Optional<Value> inArray(LispArray array, Value key) {
        if (!(key instanceof LispNumber) && !dialect.has(Trait.MAP_ANY_ARRAY_KEY)) {
            throw LispSignal.wrongType("number-or-marker-p", key);
        }
        return key instanceof Fixnum index && index.value() >= 0 && index.value() < array.length()
                ? Optional.of(array.get((int) index.value()))
                : Optional.empty();
    }

    private Optional<Value> inAlist(Value key) {
        Value rest = map;
        for (; rest instanceof Cons cell; rest = cell.cdr()) {
            budget.step();
            if (cell.car() instanceof Cons entry && isAlistKey(entry.car(), key)) {
                return Optional.of(entry.cdr());
            }
        }
        return absent(rest, "listp");
    }

    private boolean isAlistKey(Value candidate, Value key) {
        return dialect.has(Trait.MAP_EQUAL_KEYS) ? Equality.equal(candidate, key, budget) : Equality.eq(candidate, key);
    }

    private Optional<Value> inPlist(Value key) {
        Value rest = map;
        while (rest instanceof Cons cell) {
            budget.step();
            if (Equality.eq(cell.car(), key)) {
                return Optional.of(Lists.car(cell.cdr()));
            }
            rest = cell.cdr() instanceof Cons valueCell ? valueCell.cdr() : cell.cdr();
        }
        return absent(rest, "plistp");
    }

    private Optional<Value> absent(Value end, String expected) {
        if (end != Symbol.NIL) {
            throw LispSignal.wrongType(expected, map);
        }
        return Optional.empty();
    }
}
