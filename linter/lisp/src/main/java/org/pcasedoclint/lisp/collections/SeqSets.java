package org.pcasedoclint.lisp.collections;

import static org.pcasedoclint.lisp.EmacsVersion.V26;
import static org.pcasedoclint.lisp.EmacsVersion.V27;
import static org.pcasedoclint.lisp.EmacsVersion.V28;
import static org.pcasedoclint.lisp.EmacsVersion.V29;
import static org.pcasedoclint.lisp.Symbol.NIL;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pcasedoclint.lisp.Fixnum;
import org.pcasedoclint.lisp.Symbol;
import org.pcasedoclint.lisp.Value;
import org.pcasedoclint.lisp.eval.Call;
import org.pcasedoclint.lisp.eval.Declarations;

/** The functions of seq that compare elements, with {@code equal} or with a given test. */
final class SeqSets {
    private final Call call;
    private final Value test;

    private SeqSets(Call call, int testIndex) {
        this.call = call;
        test = call.has(testIndex) ? call.get(testIndex) : Symbol.intern("equal");
    }

    static void declare(Declarations table) {
        table.function("seq-contains-p", 2, 3, SeqSets::containsElement).since(V27);
        table.function(
                "seq-contains",
                2,
                3,
                call -> call.sequence(0).stream()
                        .filter(element -> new SeqSets(call, 2).same(call.get(1), element))
                        .findFirst()
                        .orElse(NIL));
        table.function(
                "seq-position",
                2,
                3,
                call -> new SeqSets(call, 2).positions().findFirst().orElse(NIL));
        table.function(
                        "seq-positions",
                        2,
                        3,
                        call -> call.newList(new SeqSets(call, 2).positions().toList()))
                .since(V29);
        table.function("seq-uniq", 1, 2, call -> new SeqSets(call, 1).unique(call.sequence(0)));
        table.function(
                        "seq-union",
                        2,
                        3,
                        call -> new SeqSets(call, 2)
                                .unique(Stream.concat(call.sequence(0).stream(), call.sequence(1).stream())
                                        .toList()))
                .since(V28);
        table.function("seq-intersection", 2, 3, call -> call.newList(new SeqSets(call, 2).select(0, 1, true)));
        table.function("seq-difference", 2, 3, call -> call.newList(new SeqSets(call, 2).select(0, 1, false)));
        table.function(
                        "seq-set-equal-p",
                        2,
                        3,
                        call -> Symbol.of(new SeqSets(call, 2)
                                        .select(0, 1, false)
                                        .isEmpty()
                                && new SeqSets(call, 2).select(1, 0, false).isEmpty()))
                .since(V26);
    }

    private static Value containsElement(Call call) {
        SeqSets sets = new SeqSets(call, 2);
        Value verdict = call.sequence(0).stream()
                .map(element -> sets.compare(element, call.get(1)))
                .filter(Value::isTrue)
                .findFirst()
                .orElse(NIL);
        return call.version().atLeast(V29) ? verdict : Symbol.of(verdict.isTrue());
    }

    private Value compare(Value left, Value right) {
        return call.lisp().funcall(test, left, right);
    }

    private boolean same(Value left, Value right) {
        return compare(left, right).isTrue();
    }

    private boolean contains(List<Value> elements, Value wanted) {
        return elements.stream().anyMatch(element -> same(element, wanted));
    }

    private Stream<Value> positions() {
        List<Value> elements = call.sequence(0);
        return IntStream.range(0, elements.size())
                .filter(index -> same(elements.get(index), call.get(1)))
                .mapToObj(Fixnum::of);
    }

    private Value unique(List<Value> elements) {
        List<Value> kept = new ArrayList<>();
        for (Value element : elements) {
            if (!contains(kept, element)) {
                kept.add(element);
            }
        }
        return call.newList(kept);
    }

    private List<Value> select(int from, int other, boolean shared) {
        List<Value> others = call.sequence(other);
        return call.sequence(from).stream()
                .filter(element -> contains(others, element) == shared)
                .toList();
    }
}
