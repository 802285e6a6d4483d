package org.pcasedoclint.lisp.library;

import static org.pcasedoclint.lisp.EmacsVersion.V25;
import static org.pcasedoclint.lisp.EmacsVersion.V27;
import static org.pcasedoclint.lisp.EmacsVersion.V28;
import static org.pcasedoclint.lisp.EmacsVersion.V29;

import java.util.Arrays;
import org.pcasedoclint.lisp.Cons;
import org.pcasedoclint.lisp.Fixnum;
import org.pcasedoclint.lisp.LispArray;
import org.pcasedoclint.lisp.LispString;
import org.pcasedoclint.lisp.Lists;
import org.pcasedoclint.lisp.Symbol;
import org.pcasedoclint.lisp.Value;
import org.pcasedoclint.lisp.eval.Call;
import org.pcasedoclint.lisp.eval.Declarations;
import org.pcasedoclint.lisp.regexp.CaseTable;

/** Equality, order and distance of strings. */
final class StringComparison {
    private StringComparison() {}

    static void declare(Declarations table) {
        table.function("string-equal", 2, 2, call -> Symbol.of(name(call, 0).hasSameText(name(call, 1))));
        table.function("string-lessp", 2, 2, call -> isLess(call, 0, 1));
        table.function("string-greaterp", 2, 2, call -> isLess(call, 1, 0)).since(V25);
        table.inFeature("subr-x")
                .function("string-empty-p", 1, 1, StringComparison::isEmpty)
                .until(V28);
        table.function("string-empty-p", 1, 1, StringComparison::isEmpty).since(V29);
        table.function(
                        "string-equal-ignore-case",
                        2,
                        2,
                        call -> Symbol.of(isSame(call.string(0), call.string(1), true)))
                .since(V29);
        table.function("string-prefix-p", 2, 3, call -> hasAffix(call, false));
        table.function("string-suffix-p", 2, 3, call -> hasAffix(call, true));
        table.function("compare-strings", 6, 7, StringComparison::compareParts);
        table.function("assoc-string", 2, 3, StringComparison::assoc);
        table.function("member-ignore-case", 2, 2, StringComparison::member);
        table.function("string-distance", 2, 3, StringComparison::distance).since(V27);
    }

    private static Value isEmpty(Call call) {
        return Symbol.of(name(call, 0).length() == 0);
    }

    private static LispString name(Call call, int index) {
        return call.get(index) instanceof Symbol symbol ? nameOf(call, symbol) : call.string(index);
    }

    private static LispString nameOf(Call call, Symbol symbol) {
        call.budget().scan(symbol.name().length());
        return LispString.of(symbol.name());
    }

    private static Value isLess(Call call, int left, int right) {
        return Symbol.of(
                Arrays.compare(name(call, left).characters(), name(call, right).characters()) < 0);
    }

    private static int[] comparable(LispString string, boolean ignoreCase) {
        int[] characters = string.multibyteCharacters();
        return ignoreCase ? Arrays.stream(characters).map(CaseTable::upcase).toArray() : characters;
    }

    private static boolean isSame(LispString left, LispString right, boolean ignoreCase) {
        return left.length() == right.length()
                && Arrays.equals(comparable(left, ignoreCase), comparable(right, ignoreCase));
    }

    /** Emacs compares the lengths first, so any sequence that is too short will do for a nil. */
    private static Value hasAffix(Call call, boolean atEnd) {
        int affixLength = lengthOf(call, 0);
        int surplus = lengthOf(call, 1) - affixLength;
        if (surplus < 0) {
            return Symbol.NIL;
        }
        int start = atEnd ? surplus : 0;
        return Symbol.of(isSame(call.string(0), call.string(1).substring(start, start + affixLength), call.has(2)));
    }

    private static int lengthOf(Call call, int index) {
        return call.get(index) instanceof LispArray array
                ? array.length()
                : call.sequence(index).size();
    }

    private static Value compareParts(Call call) {
        call.string(0);
        call.string(3);
        int[] left = part(call, 0);
        int[] right = part(call, 3);
        int common = Arrays.mismatch(left, right);
        return common < 0 ? Symbol.T : Fixnum.of(Arrays.compare(left, right) < 0 ? -common - 1 : common + 1);
    }

    private static int[] part(Call call, int index) {
        LispString string = call.string(index);
        boolean pastEnd = call.get(index + 2) instanceof Fixnum end && end.value() > string.length();
        IndexRange span =
                IndexRange.of(string, call.get(index + 1), pastEnd ? Fixnum.of(string.length()) : call.get(index + 2));
        return comparable(string.substring(span.start(), span.end()), call.has(6));
    }

    private static Value assoc(Call call) {
        for (Cons cell : Lists.cells(call.get(1))) {
            Value key = cell.car() instanceof Cons entry ? entry.car() : cell.car();
            Value text = key instanceof Symbol symbol ? nameOf(call, symbol) : key;
            call.budget().step();
            if (text instanceof LispString string && isSame(string, name(call, 0), call.has(2))) {
                return cell.car();
            }
        }
        return Symbol.NIL;
    }

    private static Value member(Call call) {
        for (Value tail = call.get(1); tail.isTrue(); tail = Lists.cdr(tail)) {
            call.budget().step();
            if (Lists.car(tail) instanceof LispString string && isSame(call.string(0), string, true)) {
                return tail;
            }
        }
        return Symbol.NIL;
    }

    private static Value distance(Call call) {
        int[] from = call.has(2) ? Bytes.of(call.string(0)) : call.string(0).characters();
        int[] to = call.has(2) ? Bytes.of(call.string(1)) : call.string(1).characters();
        call.budget().scan((long) from.length * to.length);
        int[] costs = new int[to.length + 1];
        Arrays.setAll(costs, column -> column);
        for (int character : from) {
            int diagonal = costs[0]++;
            for (int column = 1; column <= to.length; column++) {
                int replacing = diagonal + (character == to[column - 1] ? 0 : 1);
                diagonal = costs[column];
                costs[column] = Math.min(replacing, 1 + Math.min(costs[column], costs[column - 1]));
            }
        }
        return Fixnum.of(costs[to.length]);
    }
}
