package org.pcasedoclint.lisp.builtins;

import static org.pcasedoclint.lisp.Symbol.NIL;

import java.util.List;
import org.pcasedoclint.lisp.Cons;
import org.pcasedoclint.lisp.HashTable;
import org.pcasedoclint.lisp.LispNumber;
import org.pcasedoclint.lisp.Lists;
import org.pcasedoclint.lisp.Symbol;
import org.pcasedoclint.lisp.Unsupported;
import org.pcasedoclint.lisp.Value;
import org.pcasedoclint.lisp.eval.Call;
import org.pcasedoclint.lisp.eval.Declarations;
import org.pcasedoclint.lisp.eval.Interpreter;

/** The functions that change a list that is the value of a variable. */
final class ListVariables {
    private static final String ORDER = "list-order";

    private ListVariables() {}

    static void declare(Declarations table) {
        table.function("add-to-list", 2, 4, ListVariables::addToList);
        table.function("add-to-ordered-list", 2, 3, ListVariables::addToOrderedList);
    }

    private static Value listIn(Call call) {
        // Where Emacs expands macros ahead of time, it rewrites a call on a lexical variable so that it works.
        if (!call.lisp().variables().isBound(call.symbol(0))
                && call.lisp().topLevel().isLexical()) {
            throw new Unsupported("adding to the list in " + call.get(0) + ", which has no dynamic value");
        }
        return call.lisp().variables().get(call.symbol(0));
    }

    private static Value addToList(Call call) {
        Value list = listIn(call);
        Value element = call.get(1);
        Value test = call.has(3) ? call.get(3) : Symbol.intern("equal");
        if (ListSearches.tailWhere(
                        list, other -> call.lisp().funcall(test, element, other).isTrue(), call.budget())
                .isTrue()) {
            return list;
        }
        Value longer = call.has(2)
                ? call.lisp().call("append", list, Lists.of(element))
                : call.lisp().call("cons", element, list);
        return call.lisp().call("set", call.get(0), longer);
    }

    private static Value addToOrderedList(Call call) {
        Interpreter lisp = call.lisp();
        HashTable ranks = lisp.properties().get(call.symbol(0), ORDER) instanceof HashTable known
                ? known
                : new HashTable(HashTable.Test.EQ);
        lisp.properties().put(call.symbol(0), ORDER, ranks);
        if (call.has(2)) {
            ranks.put(call.get(1), call.get(2) instanceof LispNumber ? call.get(2) : NIL, call.budget());
        }
        Value list = listIn(call);
        Value longer = lisp.call("memq", call.get(1), list).isTrue() ? list : new Cons(call.get(1), list);
        List<Value> sorted = Sorting.sorted(Lists.elements(longer), (left, right) -> {
            Value leftRank = ranks.get(left, call.budget()).orElse(NIL);
            Value rightRank = ranks.get(right, call.budget()).orElse(NIL);
            return leftRank.isTrue()
                    && (rightRank.isNil() || lisp.call("<", leftRank, rightRank).isTrue());
        });
        return lisp.call("set", call.get(0), call.newList(sorted));
    }
}
