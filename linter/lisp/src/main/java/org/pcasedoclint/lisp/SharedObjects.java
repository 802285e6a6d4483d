package org.pcasedoclint.lisp;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Numbers the objects that occur twice in a value, for {@code print-circle}. */
final class SharedObjects {
    private final boolean countsUninternedSymbols;
    private final IdentityHashMap<Value, Integer> labels = new IdentityHashMap<>(0);
    private final Set<Value> printed = Collections.newSetFromMap(new IdentityHashMap<>(0));

    SharedObjects(boolean countsUninternedSymbols) {
        this.countsUninternedSymbols = countsUninternedSymbols;
    }

    void findIn(Value root) {
        Set<Value> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Value> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            Value value = pending.pop();
            if (!canBeShared(value)) {
                continue;
            }
            if (seen.size() > Printer.MAX_CHARACTERS) {
                throw new OutOfBudget("too much to print");
            }
            if (seen.add(value)) {
                List<Value> parts = partsOf(value);
                for (int index = parts.size() - 1; index >= 0; index--) {
                    pending.push(parts.get(index));
                }
            } else {
                labels.putIfAbsent(value, labels.size() + 1);
            }
        }
    }

    boolean contains(Value value) {
        return labels.containsKey(value);
    }

    /** Writes the label of a shared object, and tells whether that is all there is to write. */
    boolean printLabel(Value value, StringBuilder out) {
        if (labels.isEmpty() || !contains(value)) {
            return false;
        }
        boolean first = printed.add(value);
        out.append('#').append(labels.get(value)).append(first ? '=' : '#');
        return !first;
    }

    private boolean canBeShared(Value value) {
        if (value instanceof Symbol symbol) {
            return countsUninternedSymbols && !symbol.isInterned();
        }
        return !(value instanceof LispNumber || value instanceof BoolVector || value instanceof Opaque);
    }

    static List<Value> partsOf(Value value) {
        if (value instanceof Cons cons) {
            return List.of(cons.car(), cons.cdr());
        }
        if (value instanceof LispVector vector) {
            return vector.elements();
        }
        if (value instanceof HashTable table) {
            Budget.chargePass(2L * table.count());
            List<Value> parts = new ArrayList<>();
            table.entries().forEach(entry -> Collections.addAll(parts, entry.key(), entry.value()));
            return parts;
        }
        return value instanceof LispRecord row ? row.slots() : List.of();
    }
}
