package org.pcasedoclint.lisp.builtins;

import static org.pcasedoclint.lisp.EmacsVersion.V25;
import static org.pcasedoclint.lisp.EmacsVersion.V26;
import static org.pcasedoclint.lisp.EmacsVersion.V28;
import static org.pcasedoclint.lisp.EmacsVersion.V29;
import static org.pcasedoclint.lisp.Symbol.NIL;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.pcasedoclint.lisp.Cons;
import org.pcasedoclint.lisp.Fixnum;
import org.pcasedoclint.lisp.LispArray;
import org.pcasedoclint.lisp.LispRecord;
import org.pcasedoclint.lisp.LispSignal;
import org.pcasedoclint.lisp.LispString;
import org.pcasedoclint.lisp.Lists;
import org.pcasedoclint.lisp.Plists;
import org.pcasedoclint.lisp.Sequences;
import org.pcasedoclint.lisp.Symbol;
import org.pcasedoclint.lisp.Value;
import org.pcasedoclint.lisp.eval.Call;
import org.pcasedoclint.lisp.eval.Declarations;

/** The functions that take any sequence. */
final class SequenceFunctions {
    private SequenceFunctions() {}

    static void declare(Declarations table) {
        table.function("length", 1, 1, call -> Fixnum.of(length(call)));
        table.function("length=", 2, 2, call -> Symbol.of(compareLength(call) == 0))
                .since(V28);
        table.function("length<", 2, 2, call -> Symbol.of(compareLength(call) < 0))
                .since(V28);
        table.function("length>", 2, 2, call -> Symbol.of(compareLength(call) > 0))
                .since(V28);
        table.function("elt", 2, 2, SequenceFunctions::elt);
        table.function("copy-sequence", 1, 1, SequenceFunctions::copy);
        table.function("reverse", 1, 1, SequenceFunctions::reverse);
        table.function("nreverse", 1, 1, SequenceFunctions::reverseInPlace);
        table.function("mapcar", 2, 2, call -> call.newList(map(call)));
        table.function("mapc", 2, 2, SequenceFunctions::mapc);
        table.function("mapcan", 2, 2, call -> ListFunctions.nconc(map(call), call.budget()))
                .since(V26);
        table.function("mapconcat", 3, 3, SequenceFunctions::mapconcat).until(V28);
        table.function("mapconcat", 2, 3, SequenceFunctions::mapconcat).since(V29);
    }

    private static int length(Call call) {
        if (call.get(0) instanceof LispRecord row) {
            return row.slots().size();
        }
        return call.get(0) instanceof LispArray array
                ? array.length()
                : call.sequence(0).size();
    }

    private static int compareLength(Call call) {
        long wanted = call.fixnum(1);
        if (!(call.get(0) instanceof Cons)) {
            return Long.compare(length(call), wanted);
        }
        long counted = 0;
        for (Value tail = call.get(0); tail instanceof Cons cell && counted <= wanted; tail = cell.cdr()) {
            call.budget().step();
            counted++;
        }
        return Long.compare(counted, wanted);
    }

    private static Value elt(Call call) {
        if (!Sequences.isSequence(call.get(0))) {
            throw LispSignal.wrongType("sequencep", call.get(0));
        }
        return call.get(0).isList() ? call.lisp().call("nth", call.get(1), call.get(0)) : ArrayFunctions.aref(call);
    }

    private static Value copy(Call call) {
        if (call.get(0) instanceof LispString string) {
            call.budget().allocate(string.length());
            LispString copy = string.substring(0, string.length());
            if (call.version().before(V29)) {
                copy.intervals()
                        .forEach(run -> copy.setProperties(run.start(), run.end(), Plists.reversed(run.properties())));
            }
            return copy;
        }
        if (call.get(0) instanceof LispRecord row) {
            call.budget().allocate(row.slots().size());
            return new LispRecord(row.kind(), row.slots());
        }
        return Sequences.like(call.get(0), call.sequence(0), call.budget());
    }

    private static List<Value> reversed(Call call) {
        List<Value> elements = call.version().atLeast(V25) ? call.sequence(0) : call.list(0);
        Collections.reverse(elements);
        return elements;
    }

    private static Value reverse(Call call) {
        return Sequences.like(call.get(0), reversed(call), call.budget());
    }

    private static Value reverseInPlace(Call call) {
        Value sequence = call.get(0);
        if (sequence instanceof LispString) {
            return reverse(call);
        }
        List<Value> elements = reversed(call);
        if (sequence instanceof LispArray) {
            Sequences.overwrite(sequence, elements);
            return sequence;
        }
        Value previous = NIL;
        for (Cons cell : Lists.cells(sequence)) {
            cell.setCdr(previous);
            previous = cell;
        }
        return previous;
    }

    private static List<Value> map(Call call) {
        List<Value> elements = call.sequence(1);
        elements.replaceAll(element -> call.lisp().funcall(call.get(0), element));
        return elements;
    }

    private static Value mapc(Call call) {
        map(call);
        return call.get(1);
    }

    private static Value mapconcat(Call call) {
        List<Value> pieces = new ArrayList<>();
        for (Value piece : map(call)) {
            if (!pieces.isEmpty()) {
                pieces.add(call.get(2));
            }
            pieces.add(piece);
        }
        return call.lisp().funcall(Symbol.intern("concat"), pieces);
    }
}
