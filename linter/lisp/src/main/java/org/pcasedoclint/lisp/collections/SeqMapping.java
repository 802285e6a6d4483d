package org.pcasedoclint.lisp.collections;

import static org.pcasedoclint.lisp.Arity.MANY;
import static org.pcasedoclint.lisp.EmacsVersion.V26;
import static org.pcasedoclint.lisp.EmacsVersion.V28;
import static org.pcasedoclint.lisp.EmacsVersion.V29;
import static org.pcasedoclint.lisp.Symbol.NIL;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pcasedoclint.lisp.Cons;
import org.pcasedoclint.lisp.Fixnum;
import org.pcasedoclint.lisp.Lists;
import org.pcasedoclint.lisp.Sequences;
import org.pcasedoclint.lisp.Symbol;
import org.pcasedoclint.lisp.Value;
import org.pcasedoclint.lisp.builtins.Sorting;
import org.pcasedoclint.lisp.eval.Call;
import org.pcasedoclint.lisp.eval.Declarations;

/** The functions of seq that apply a function to the elements. */
final class SeqMapping {
    private SeqMapping() {}

    static void declare(Declarations table) {
        table.function("seq-map", 2, 2, call -> call.newList(results(call).toList()));
        table.function("seq-do", 2, 2, call -> call.lisp().call("mapc", call.get(0), call.get(1)));
        table.function("seq-map-indexed", 2, 2, call -> call.newList(indexedResults(call)))
                .since(V26);
        table.function("seq-do-indexed", 2, 2, SeqMapping::doIndexed).since(V26);
        table.function(
                "seq-mapn",
                2,
                MANY,
                call -> call.newList(Slices.mapInStep(call, 0, sequence -> Sequences.elements(sequence, call.budget()))
                        .toList()));
        table.function(
                "seq-mapcat",
                2,
                3,
                call -> Slices.concatenate(
                        call.lisp(),
                        call.has(2) ? call.get(2) : Symbol.intern("list"),
                        results(call).toList()));
        table.function(
                "seq-filter", 2, 2, call -> call.newList(chosen(call, true).toList()));
        table.function(
                "seq-remove", 2, 2, call -> call.newList(chosen(call, false).toList()));
        table.function(
                        "seq-keep",
                        2,
                        2,
                        call -> call.newList(results(call).filter(Value::isTrue).toList()))
                .since(V29);
        table.function("seq-find", 2, 3, call -> chosen(call, true).findFirst().orElse(call.get(2)));
        table.function("seq-count", 2, 2, call -> new Fixnum(chosen(call, true).count()));
        table.function(
                "seq-some",
                2,
                2,
                call -> results(call).filter(Value::isTrue).findFirst().orElse(NIL));
        table.function("seq-every-p", 2, 2, call -> Symbol.of(results(call).allMatch(Value::isTrue)));
        table.function(
                "seq-reduce",
                3,
                3,
                call -> call.sequence(1).stream()
                        .reduce(call.get(2), (total, next) -> call.lisp().funcall(call.get(0), total, next)));
        table.function("seq-min", 1, 1, call -> call.lisp().funcall(Symbol.intern("min"), call.sequence(0)));
        table.function("seq-max", 1, 1, call -> call.lisp().funcall(Symbol.intern("max"), call.sequence(0)));
        table.function("seq-sort", 2, 2, call -> sorted(call, 1, call.get(0), UnaryOperator.identity()));
        table.function(
                        "seq-sort-by",
                        3,
                        3,
                        call -> sorted(
                                call, 2, call.get(1), element -> call.lisp().funcall(call.get(0), element)))
                .since(V26);
        table.function("seq-group-by", 2, 2, SeqMapping::group);
    }

    private static Stream<Value> results(Call call) {
        return call.sequence(1).stream().map(element -> call.lisp().funcall(call.get(0), element));
    }

    private static Stream<Value> chosen(Call call, boolean wanted) {
        return call.sequence(1).stream()
                .filter(element -> call.lisp().funcall(call.get(0), element).isTrue() == wanted);
    }

    private static List<Value> indexedResults(Call call) {
        List<Value> elements = call.sequence(1);
        return IntStream.range(0, elements.size())
                .mapToObj(index -> call.lisp().funcall(call.get(0), elements.get(index), Fixnum.of(index)))
                .toList();
    }

    private static Value doIndexed(Call call) {
        indexedResults(call);
        return call.version().atLeast(V28) ? NIL : call.get(1);
    }

    private static Value sorted(Call call, int sequenceIndex, Value predicate, UnaryOperator<Value> key) {
        List<Value> elements = Sorting.sorted(
                call.sequence(sequenceIndex),
                (left, right) -> call.lisp()
                        .funcall(predicate, key.apply(left), key.apply(right))
                        .isTrue());
        return Sequences.like(call.get(sequenceIndex), elements, call.budget());
    }

    /** The groups are ordered by their last element. */
    private static Value group(Call call) {
        List<Value> elements = call.sequence(1);
        call.budget().allocate(3L * elements.size());
        Value groups = NIL;
        for (int index = elements.size() - 1; index >= 0; index--) {
            Value key = call.lisp().funcall(call.get(0), elements.get(index));
            if (call.lisp().call("assoc", key, groups) instanceof Cons group) {
                group.setCdr(new Cons(elements.get(index), group.cdr()));
            } else {
                groups = new Cons(Lists.of(key, elements.get(index)), groups);
            }
        }
        return groups;
    }
}
