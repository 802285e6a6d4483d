package org.pcasedoclint.lisp;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A hash table that keeps Emacs's order: that of insertion, where a new entry takes the slot last freed. */
public final class HashTable implements Value {
    public static final int DEFAULT_SIZE = 65;

    /** How keys are compared. */
    public enum Test {
        EQ("eq"),
        EQL("eql"),
        EQUAL("equal");

        private final String lispName;

        Test(String lispName) {
            this.lispName = lispName;
        }

        public static Optional<Test> named(Value name) {
            return List.of(values()).stream()
                    .filter(test -> name.isSymbol(test.lispName))
                    .findFirst();
        }

        public Symbol symbol() {
            return Symbol.intern(lispName);
        }

        public boolean holds(Value left, Value right, Budget budget) {
            return switch (this) {
                case EQ -> Equality.eq(left, right);
                case EQL -> Equality.eql(left, right);
                case EQUAL -> Equality.equal(left, right, budget);
            };
        }
    }

    /** A key with its value. */
    public record Entry(Value key, Value value) {}

    private final Test test;
    private final Value weakness;
    private final List<@Nullable Entry> slots = new ArrayList<>();
    private final Deque<Integer> freeSlots = new ArrayDeque<>();
    private final Map<Integer, List<Integer>> slotsByHash = new HashMap<>();
    private int size;

    public HashTable(Test test, int size, Value weakness) {
        this.test = test;
        this.size = Math.max(size, 1);
        this.weakness = weakness;
    }

    public HashTable(Test test) {
        this(test, DEFAULT_SIZE, Symbol.NIL);
    }

    public Test test() {
        return test;
    }

    public Value weakness() {
        return weakness;
    }

    /** The capacity that Emacs reported up to version 29. */
    public int size() {
        return size;
    }

    public int count() {
        return slots.size() - freeSlots.size();
    }

    public List<Entry> entries() {
        return slots.stream().filter(Objects::nonNull).toList();
    }

    public Optional<Value> get(Value key, Budget budget) {
        int slot = slotOf(key, hash(key, budget), budget);
        return slot < 0 ? Optional.empty() : Optional.of(entryAt(slot).value());
    }

    public void put(Value key, Value value, Budget budget) {
        int hash = hash(key, budget);
        int slot = slotOf(key, hash, budget);
        if (slot >= 0) {
            slots.set(slot, new Entry(entryAt(slot).key(), value));
            return;
        }
        budget.allocate(8);
        slot = takeFreeSlot();
        slots.set(slot, new Entry(key, value));
        slotsByHash.computeIfAbsent(hash, unused -> new ArrayList<>(1)).add(slot);
    }

    public void remove(Value key, Budget budget) {
        int hash = hash(key, budget);
        Integer slot = slotOf(key, hash, budget);
        if (slot >= 0) {
            Objects.requireNonNull(slotsByHash.get(hash)).remove(slot);
            slots.set(slot, null);
            freeSlots.push(slot);
        }
    }

    public void clear() {
        slots.clear();
        freeSlots.clear();
        slotsByHash.clear();
    }

    private int takeFreeSlot() {
        if (!freeSlots.isEmpty()) {
            return freeSlots.pop();
        }
        if (slots.size() == size) {
            size = Math.max(size + 1, size + size / 2);
        }
        slots.add(null);
        return slots.size() - 1;
    }

    private int slotOf(Value key, int hash, Budget budget) {
        for (int slot : slotsByHash.getOrDefault(hash, List.of())) {
            budget.step();
            if (test.holds(entryAt(slot).key(), key, budget)) {
                return slot;
            }
        }
        return -1;
    }

    private Entry entryAt(int slot) {
        return Objects.requireNonNull(slots.get(slot));
    }

    private int hash(Value key, Budget budget) {
        return test == Test.EQUAL ? Equality.equalHash(key, budget) : Equality.eqlHash(key);
    }

    @Override
    public String toString() {
        return Printer.describe(this);
    }
}
