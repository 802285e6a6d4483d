package org.pcasedoclint.lisp.forms;

import static org.pcasedoclint.lisp.Arity.MANY;
import static org.pcasedoclint.lisp.EmacsVersion.V25;
import static org.pcasedoclint.lisp.EmacsVersion.V26;
import static org.pcasedoclint.lisp.EmacsVersion.V29;
import static org.pcasedoclint.lisp.Symbol.NIL;

import java.util.List;
import java.util.function.BiFunction;
import org.pcasedoclint.lisp.Cons;
import org.pcasedoclint.lisp.Lists;
import org.pcasedoclint.lisp.Symbol;
import org.pcasedoclint.lisp.Unsupported;
import org.pcasedoclint.lisp.Value;
import org.pcasedoclint.lisp.eval.BindingScope;
import org.pcasedoclint.lisp.eval.Call;
import org.pcasedoclint.lisp.eval.Declarations;

/** {@code if-let} and its family, which bind variables for as long as their values are not nil. */
final class ConditionalBindings {
    private ConditionalBindings() {}

    static void declare(Declarations core) {
        Declarations table = core.inFeature("subr-x");
        table.directMacro("if-let*", 2, MANY, call -> ifLet(call, call.list(0))).since(V26);
        table.directMacro("when-let*", 1, MANY, call -> whenLet(call, call.list(0)))
                .since(V26);
        table.directMacro("if-let", 2, MANY, call -> ifLet(call, oneOrMoreBindings(call)))
                .since(V25);
        table.directMacro("when-let", 1, MANY, call -> whenLet(call, oneOrMoreBindings(call)))
                .since(V25);
        table.directMacro("and-let*", 1, MANY, ConditionalBindings::andLet).since(V26);
        core.directMacro("while-let", 1, MANY, ConditionalBindings::whileLet).since(V29);
    }

    private static List<Value> oneOrMoreBindings(Call call) {
        List<Value> bindings = call.list(0);
        boolean single =
                !bindings.isEmpty() && bindings.size() <= 2 && !bindings.get(0).isList();
        return single ? List.of(call.get(0)) : bindings;
    }

    private static Value ifLet(Call call, List<Value> bindings) {
        return bind(
                call, bindings, (last, scope) -> last.isTrue() ? scope.eval(call.get(1)) : scope.progn(call.rest(2)));
    }

    private static Value whenLet(Call call, List<Value> bindings) {
        return bind(call, bindings, (last, scope) -> last.isTrue() ? scope.progn(call.rest(1)) : NIL);
    }

    private static Value andLet(Call call) {
        return bind(
                call,
                call.list(0),
                (last, scope) -> last.isTrue() && call.count() > 1 ? scope.progn(call.rest(1)) : last);
    }

    private static Value whileLet(Call call) {
        Value last = Symbol.T;
        while (last.isTrue()) {
            call.budget().step();
            last = bind(call, call.list(0), (value, scope) -> {
                scope.progn(value.isTrue() ? call.rest(1) : List.of());
                return value;
            });
        }
        return NIL;
    }

    /** After the first nil, the remaining variables are bound to nil too. The body gets the last value. */
    private static Value bind(Call call, List<Value> bindings, BiFunction<Value, BindingScope, Value> body) {
        try (BindingScope scope = call.lisp().openScope(call.environment())) {
            Value last = Symbol.T;
            for (Value binding : bindings) {
                boolean named = binding instanceof Cons pair && pair.cdr().isTrue();
                if (!named && call.version().before(V26)) {
                    throw new Unsupported("a binding without a variable, before Emacs 26");
                }
                Value form = named ? BindingForms.valueForm(binding) : BindingForms.variable(binding);
                last = last.isTrue() ? scope.eval(form) : NIL;
                if (named) {
                    scope.bind(Lists.car(binding), last);
                }
            }
            return body.apply(last, scope);
        }
    }
}
