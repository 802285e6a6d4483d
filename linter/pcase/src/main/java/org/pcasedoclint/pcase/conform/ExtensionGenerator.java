package org.pcasedoclint.pcase.conform;

import static org.pcasedoclint.pcase.conform.Dice.way;
import static org.pcasedoclint.pcase.conform.Dice.wayIf;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.pcasedoclint.lisp.Budget;
import org.pcasedoclint.lisp.Cons;
import org.pcasedoclint.lisp.Equality;
import org.pcasedoclint.lisp.Fixnum;
import org.pcasedoclint.lisp.LispArray;
import org.pcasedoclint.lisp.LispRecord;
import org.pcasedoclint.lisp.LispString;
import org.pcasedoclint.lisp.LispVector;
import org.pcasedoclint.lisp.Lists;
import org.pcasedoclint.lisp.Sequences;
import org.pcasedoclint.lisp.Symbol;
import org.pcasedoclint.lisp.Value;
import org.pcasedoclint.pcase.dialect.Dialect;
import org.pcasedoclint.pcase.dialect.PatternHead;
import org.pcasedoclint.pcase.dialect.Trait;

/** Generates the extension patterns. */
record ExtensionGenerator(
        Dice dice, Dialect dialect, PatternGenerator patterns, BoundVariables names, CodeGenerator code) {
    private static final List<String> SLOTS = List.of("hull", "mast", "flag");

    String aimedAt(Value value, int depth) {
        boolean sequence = Lists.isProper(value) || value instanceof LispArray;
        boolean leaf = !(value instanceof Cons cons) || cons.car() == Symbol.T;
        return dice.take(List.of(
                way(1, () -> patterns.aimedAt(value, 0)),
                wayIf(sequence, 8, () -> seq(value, depth)),
                wayIf(sequence, 6, () -> map(entries(value), depth)),
                wayIf(dialect.has(PatternHead.CL_TYPE), 5, () -> "(cl-type " + type(value, 2) + ")"),
                wayIf(value instanceof LispRecord, 30, () -> struct((LispRecord) value, depth)),
                wayIf(value instanceof LispString && dialect.has(PatternHead.RX), 25, () -> rx((LispString) value)),
                wayIf(
                        leaf && dialect.has(PatternHead.RADIX_TREE_LEAF),
                        1,
                        () -> "(radix-tree-leaf "
                                + patterns.aimedAt(value instanceof Cons cons ? cons.cdr() : value, depth - 1) + ")")));
    }

    private String seq(Value value, int depth) {
        List<Value> elements = Sequences.elements(value, new Budget());
        int count = dice.between(0, Math.min(elements.size() + 1, 4));
        List<Supplier<String>> parts = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            Value element = index < elements.size() ? elements.get(index) : Symbol.NIL;
            parts.add(() -> patterns.aimedAt(element, depth - 1));
        }
        if (dice.chance(0.25)) {
            parts.add(() -> "&rest " + patterns.aimedAt(remainder(value, Math.min(count, elements.size())), depth - 1));
        }
        return PatternGenerator.form("seq", names.independent(parts));
    }

    private static Value remainder(Value sequence, int start) {
        if (sequence instanceof LispString string) {
            return string.substring(start, string.length());
        }
        return sequence instanceof LispVector vector
                ? new LispVector(vector.elements().subList(start, vector.length()))
                : Lists.nthcdr(start, sequence);
    }

    /** The keys and values that a {@code map} pattern finds in a sequence. */
    private static List<Cons> entries(Value sequence) {
        List<Value> elements = Sequences.elements(sequence, new Budget());
        List<Cons> entries = new ArrayList<>();
        for (int index = 0; index < elements.size(); index++) {
            if (sequence instanceof LispArray) {
                entries.add(new Cons(Fixnum.of(index), elements.get(index)));
            } else if (elements.get(0) instanceof Cons) {
                if (elements.get(index) instanceof Cons entry) {
                    entries.add(entry);
                }
            } else if (index % 2 == 0) {
                entries.add(new Cons(elements.get(index), Lists.nth(index + 1, sequence)));
            }
        }
        return entries;
    }

    String map(List<Cons> entries, int depth) {
        return PatternGenerator.form("map", dice.several(0, 3, () -> lookup(entries, depth)));
    }

    private String lookup(List<Cons> entries, int depth) {
        Value key = entries.isEmpty() || dice.chance(0.2)
                ? Fixnum.of(9)
                : dice.pick(entries).car();
        Optional<Value> found = entries.stream()
                .filter(entry -> Equality.equal(entry.car(), key))
                .map(Cons::cdr)
                .findFirst();
        String name = ValueGenerator.text(key).replace(":", "");
        if (key instanceof Symbol
                && (name.equals("x") || name.equals("y"))
                && dialect.has(Trait.MAP_KEYWORD_BINDS)
                && names.mayIntroduce(name)
                && dice.chance(0.7)) {
            names.add(name, found.orElse(Symbol.NIL));
            return ValueGenerator.text(key);
        }
        boolean withDefault = dice.chance(0.25);
        Value absent = withDefault && dialect.has(Trait.MAP_DEFAULT) ? Fixnum.of(3) : Symbol.NIL;
        return "(" + ValueGenerator.quoted(key) + " " + patterns.aimedAt(found.orElse(absent), depth - 1)
                + (withDefault ? " (+ 1 2))" : ")");
    }

    private String type(Value value, int depth) {
        return dice.take(List.of(
                way(6, () -> code.type(value, true).specifier()),
                way(1, () -> "(not " + code.type(value, false).specifier() + ")"),
                way(1, () -> "(satisfies " + code.type(value, true).predicate() + ")"),
                wayIf(
                        value instanceof Symbol || value instanceof Fixnum,
                        1,
                        () -> "(member hen " + ValueGenerator.text(value) + ")"),
                wayIf(value instanceof Fixnum, 4, () -> range((Fixnum) value)),
                wayIf(value instanceof LispRecord, 4, () -> "boat"),
                wayIf(depth > 0, 1, () -> "(and " + type(value, depth - 1) + " " + type(value, depth - 1) + ")"),
                wayIf(
                        depth > 0,
                        1,
                        () -> "(or " + code.type(value, false).specifier() + " " + type(value, depth - 1) + ")")));
    }

    private String range(Fixnum number) {
        String lower = dice.pick("*", Long.toString(number.value()), "(" + (number.value() - 1) + ")");
        String upper = dice.pick("*", Long.toString(number.value()), "(" + (number.value() + 1) + ")");
        return "(" + dice.pick("integer", "integer", "number") + " " + lower + " " + upper + ")";
    }

    private String struct(LispRecord struct, int depth) {
        List<Value> slots = struct.slots().subList(1, struct.slots().size());
        boolean asBoat = dice.chance(0.5);
        String type = asBoat ? "boat" : ValueGenerator.text(struct.slots().get(0));
        return PatternGenerator.form("cl-struct " + type, fields(asBoat ? slots.subList(0, 2) : slots, depth));
    }

    /** Fields for an object whose slots, in the order of {@link #SLOTS}, hold these values. */
    List<String> fields(List<Value> slots, int depth) {
        return dice.several(0, 3, () -> {
            int index = dice.between(0, slots.size() - 1);
            String slot = SLOTS.get(index);
            return names.mayIntroduce(slot) && dice.chance(0.4)
                    ? names.add(slot, slots.get(index))
                    : "(" + slot + " " + patterns.aimedAt(slots.get(index), depth - 1) + ")";
        });
    }

    String rx(LispString string) {
        return new RxGenerator(dice, patterns).aimedAt(string.text());
    }
}
