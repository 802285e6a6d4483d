package org.pcasedoclint.lisp.builtins;

import static org.pcasedoclint.lisp.Arity.MANY;
import static org.pcasedoclint.lisp.EmacsVersion.V25;
import static org.pcasedoclint.lisp.EmacsVersion.V29;
import static org.pcasedoclint.lisp.EmacsVersion.V30;
import static org.pcasedoclint.lisp.Symbol.NIL;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.BiPredicate;
import org.pcasedoclint.lisp.Cons;
import org.pcasedoclint.lisp.LispSignal;
import org.pcasedoclint.lisp.LispString;
import org.pcasedoclint.lisp.LispVector;
import org.pcasedoclint.lisp.Lists;
import org.pcasedoclint.lisp.Sequences;
import org.pcasedoclint.lisp.Symbol;
import org.pcasedoclint.lisp.Value;
import org.pcasedoclint.lisp.eval.Call;
import org.pcasedoclint.lisp.eval.Declarations;

/** {@code sort}, and the standard order of Emacs 30. */
public final class Sorting {
    private static final List<String> KEYWORDS = List.of(":key", ":lessp", ":reverse", ":in-place");

    private Sorting() {}

    static void declare(Declarations table) {
        table.function("sort", 2, 2, Sorting::sortInPlace).until(V29);
        table.function("sort", 1, MANY, call -> call.count() == 2 ? sortInPlace(call) : sortByKeywords(call))
                .since(V30);
        table.function(
                        "value<",
                        2,
                        2,
                        call -> Symbol.of(new ValueOrder(call.budget()).compare(call.get(0), call.get(1)) < 0))
                .since(V30);
        table.function(
                "car-less-than-car",
                2,
                2,
                call -> call.lisp().call("<", Lists.car(call.get(0)), Lists.car(call.get(1))));
    }

    /** A stable merge sort. Unlike Java's, it accepts a predicate that is no strict order. */
    public static <T> List<T> sorted(List<T> elements, BiPredicate<T, T> precedes) {
        if (elements.size() < 2) {
            return new ArrayList<>(elements);
        }
        int middle = elements.size() / 2;
        return merged(
                sorted(elements.subList(0, middle), precedes),
                sorted(elements.subList(middle, elements.size()), precedes),
                precedes);
    }

    public static <T> List<T> merged(List<T> first, List<T> second, BiPredicate<T, T> precedes) {
        Deque<T> left = new ArrayDeque<>(first);
        Deque<T> right = new ArrayDeque<>(second);
        List<T> merged = new ArrayList<>(first.size() + second.size());
        while (!left.isEmpty() && !right.isEmpty()) {
            merged.add(precedes.test(right.getFirst(), left.getFirst()) ? right.pop() : left.pop());
        }
        merged.addAll(left);
        merged.addAll(right);
        return merged;
    }

    private static List<Value> sortable(Call call) {
        if (!call.get(0).isList()
                && !(call.get(0) instanceof LispVector && call.version().atLeast(V25))) {
            throw LispSignal.wrongType(call.version().atLeast(V25) ? "list-or-vector-p" : "listp", call.get(0));
        }
        return call.sequence(0);
    }

    private static Value sortInPlace(Call call) {
        List<Value> elements = sortable(call);
        Value predicate = call.has(1) || call.version().before(V30) ? call.get(1) : Symbol.intern("value<");
        BiPredicate<Value, Value> precedes =
                (left, right) -> call.lisp().funcall(predicate, left, right).isTrue();
        if (call.get(0) instanceof LispVector || call.version().atLeast(V29)) {
            return stored(call.get(0), sorted(elements, precedes));
        }
        // Up to Emacs 28 the conses are relinked, so a variable that held the list is left with some tail of it.
        List<Cons> cells = sorted(Lists.cells(call.get(0)), (left, right) -> precedes.test(left.car(), right.car()));
        Value list = NIL;
        for (int index = cells.size() - 1; index >= 0; index--) {
            cells.get(index).setCdr(list);
            list = cells.get(index);
        }
        return list;
    }

    private static Value sortByKeywords(Call call) {
        if (call.count() % 2 == 0) {
            throw LispSignal.error("Invalid argument list");
        }
        Keywords options = Keywords.strict(
                call.rest(1),
                KEYWORDS,
                keyword -> LispSignal.of("error", LispString.of("Invalid keyword argument"), keyword));
        Value predicate = options.has(":lessp") ? options.get(":lessp") : Symbol.intern("value<");
        List<Value> keyed = sortable(call);
        keyed.replaceAll(element ->
                new Cons(options.has(":key") ? call.lisp().funcall(options.get(":key"), element) : element, element));
        boolean descending = options.has(":reverse");
        List<Value> elements = sorted(
                keyed,
                (left, right) -> call.lisp()
                        .funcall(predicate, Lists.car(descending ? right : left), Lists.car(descending ? left : right))
                        .isTrue());
        elements.replaceAll(Lists::cdr);
        return options.has(":in-place")
                ? stored(call.get(0), elements)
                : Sequences.like(call.get(0), elements, call.budget());
    }

    private static Value stored(Value sequence, List<Value> elements) {
        Sequences.overwrite(sequence, elements);
        return sequence;
    }
}
