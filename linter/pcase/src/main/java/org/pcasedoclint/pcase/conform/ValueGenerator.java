package org.pcasedoclint.pcase.conform;

import static org.pcasedoclint.pcase.conform.Dice.way;
import static org.pcasedoclint.pcase.conform.Dice.wayIf;

import java.util.ArrayList;
import java.util.List;
import org.pcasedoclint.lisp.Cons;
import org.pcasedoclint.lisp.EmacsVersion;
import org.pcasedoclint.lisp.Flonum;
import org.pcasedoclint.lisp.LispRecord;
import org.pcasedoclint.lisp.LispVector;
import org.pcasedoclint.lisp.Lists;
import org.pcasedoclint.lisp.Printer;
import org.pcasedoclint.lisp.Symbol;
import org.pcasedoclint.lisp.Value;
import org.pcasedoclint.lisp.read.LispReader;

/** Generates values. The atoms are few, so that equal ones often meet. */
final class ValueGenerator {
    private static final Printer PRINTER = Printer.oneLine(EmacsVersion.V24);

    private final Dice dice;
    private final EmacsVersion version;

    ValueGenerator(Dice dice, EmacsVersion version) {
        this.dice = dice;
        this.version = version;
    }

    static String text(Value value) {
        return PRINTER.prin1(value);
    }

    static String quoted(Value value) {
        return "'" + text(value);
    }

    Value any(int depth) {
        if (depth <= 0) {
            return atom();
        }
        return dice.take(List.of(
                way(30, this::atom),
                way(30, () -> Lists.from(dice.several(1, 4, () -> any(depth - 1)))),
                way(4, () -> new Cons(any(depth - 1), atom())),
                way(10, () -> new LispVector(dice.several(0, 3, () -> any(depth - 1)))),
                way(3, this::twins),
                way(4, () -> Lists.from(dice.several(1, 3, () -> new Cons(key(), any(depth - 1))))),
                way(3, () -> plist(depth)),
                way(1, () -> Lists.of(Symbol.QUOTE, atom())),
                way(1, () -> new Cons(Symbol.T, Lists.of(atom()))),
                wayIf(version.atLeast(EmacsVersion.V26), 4, () -> struct(depth))));
    }

    Value atom() {
        return LispReader.readValue(dice.take(List.of(
                way(30, () -> Integer.toString(dice.between(-1, 4))),
                way(6, () -> dice.pick("1.5", "2.0", "0.0", "-0.0")),
                wayIf(version.atLeast(EmacsVersion.V27), 1, () -> "18446744073709551616"),
                way(20, () -> dice.pick("owl", "hen", "fox", "x", "y")),
                way(10, () -> dice.pick("nil", "nil", "t", "_")),
                way(6, () -> dice.pick(":x", ":y")),
                way(18, () -> '"' + dice.pick("", "x", "owl", "Owl", "row 12", "k:3", "ab-ab", "é7") + '"'))));
    }

    Value key() {
        return LispReader.readValue(dice.pick("x", "y", "x", "y", ":x", ":y", "1", "\"x\""));
    }

    /** Two objects that are equal and, unless they are symbols or small integers, not the same. */
    Value twins() {
        Value first = dice.chance(0.25) ? new Flonum(1.5) : any(dice.between(0, 1) * dice.between(0, 1));
        return Lists.of(first, LispReader.readValue(text(first)));
    }

    private Value plist(int depth) {
        List<Value> elements = new ArrayList<>();
        for (int pairs = dice.between(1, 3); pairs > 0; pairs--) {
            elements.addAll(List.of(key(), any(depth - 1)));
        }
        return Lists.from(elements);
    }

    private Value struct(int depth) {
        return dice.chance(0.7)
                ? new LispRecord(List.of(Symbol.intern("boat"), any(depth - 1), atom()))
                : new LispRecord(List.of(Symbol.intern("yacht"), atom(), any(depth - 1), atom()));
    }
}
