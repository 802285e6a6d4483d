package org.pcasedoclint.lisp.collections;

import static org.pcasedoclint.lisp.Arity.MANY;
import static org.pcasedoclint.lisp.EmacsVersion.V27;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pcasedoclint.lisp.Lists;
import org.pcasedoclint.lisp.Symbol;
import org.pcasedoclint.lisp.Unsupported;
import org.pcasedoclint.lisp.Value;
import org.pcasedoclint.lisp.eval.Builtin;
import org.pcasedoclint.lisp.eval.Call;
import org.pcasedoclint.lisp.eval.Declarations;
import org.pcasedoclint.lisp.eval.Environment;

/** Delayed evaluation. A thunk is a function, which with an argument tells whether it has been forced. */
final class Thunks {
    private final Supplier<Value> computation;
    private @Nullable Value value;

    private Thunks(Supplier<Value> computation) {
        this.computation = computation;
    }

    static void declare(Declarations table) {
        table.directMacro("thunk-delay", 0, MANY, call -> delay(call, call.arguments(), call.environment()));
        table.function("thunk-force", 1, 1, call -> call.lisp().funcall(call.get(0)));
        table.function("thunk-evaluated-p", 1, 1, call -> call.lisp().funcall(call.get(0), Symbol.T));
        table.directMacro("thunk-let", 1, MANY, call -> let(call, false)).since(V27);
        table.directMacro("thunk-let*", 1, MANY, call -> let(call, true)).since(V27);
    }

    private static Builtin delay(Call call, List<Value> body, Environment environment) {
        if (!environment.isLexical()) {
            throw new Unsupported("a thunk under dynamic binding");
        }
        call.budget().allocate(4);
        Thunks thunk = new Thunks(() -> call.lisp().progn(body, environment));
        return Builtin.anonymous(0, 1, use -> use.has(0) ? Symbol.of(thunk.value != null) : thunk.force());
    }

    private Value force() {
        if (value == null) {
            value = computation.get();
        }
        return value;
    }

    private static Value let(Call call, boolean sequential) {
        Environment inner = call.environment();
        for (Value binding : call.list(0)) {
            if (!(Lists.car(binding) instanceof Symbol variable)) {
                throw new Unsupported("a malformed binding");
            }
            Builtin thunk = delay(call, List.of(Lists.nth(1, binding)), sequential ? inner : call.environment());
            inner = inner.withSymbolMacro(variable, Lists.call("thunk-force", thunk));
        }
        return call.lisp().progn(call.rest(1), inner);
    }
}
