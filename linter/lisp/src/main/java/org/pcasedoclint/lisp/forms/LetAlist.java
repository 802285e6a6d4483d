package org.pcasedoclint.lisp.forms;

import static org.pcasedoclint.lisp.Arity.MANY;
import static org.pcasedoclint.lisp.EmacsVersion.V25;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.pcasedoclint.lisp.Budget;
import org.pcasedoclint.lisp.Cons;
import org.pcasedoclint.lisp.Lists;
import org.pcasedoclint.lisp.Symbol;
import org.pcasedoclint.lisp.Unsupported;
import org.pcasedoclint.lisp.Value;
import org.pcasedoclint.lisp.eval.BindingScope;
import org.pcasedoclint.lisp.eval.Call;
import org.pcasedoclint.lisp.eval.Declarations;

/** {@code let-alist}, which binds each symbol in its body that starts with a dot. */
final class LetAlist {
    private LetAlist() {}

    static void declare(Declarations table) {
        table.inFeature("let-alist")
                .directMacro("let-alist", 1, MANY, LetAlist::run)
                .since(V25);
    }

    private static Value run(Call call) {
        Value alist = call.eval(0);
        try (BindingScope scope = call.lisp().openScope(call.environment())) {
            for (Symbol variable : dottedSymbols(call.rest(1), call.budget())) {
                Value value = alist;
                for (String key : variable.name().substring(1).split("\\.", -1)) {
                    value = Lists.cdr(call.lisp().call("assq", Symbol.intern(key), value));
                }
                scope.bind(variable, value);
            }
            return scope.progn(call.rest(1));
        }
    }

    private static Set<Symbol> dottedSymbols(List<Value> body, Budget budget) {
        Set<Symbol> found = new LinkedHashSet<>();
        Deque<Value> pending = new ArrayDeque<>(body);
        while (!pending.isEmpty()) {
            budget.step();
            Value next = pending.pop();
            if (next instanceof Symbol symbol && symbol.name().startsWith(".")) {
                if (symbol.name().startsWith("..")) {
                    throw new Unsupported("a let-alist variable with two leading dots");
                }
                found.add(symbol);
            } else if (next instanceof Cons form) {
                pending.push(form.isCallOf("let-alist") ? Lists.car(form.cdr()) : form.cdr());
                pending.push(form.car());
            }
        }
        return found;
    }
}
