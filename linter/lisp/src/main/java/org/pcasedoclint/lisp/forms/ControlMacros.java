package org.pcasedoclint.lisp.forms;

import static org.pcasedoclint.lisp.Arity.MANY;
import static org.pcasedoclint.lisp.EmacsVersion.V25;
import static org.pcasedoclint.lisp.EmacsVersion.V27;
import static org.pcasedoclint.lisp.EmacsVersion.V28;
import static org.pcasedoclint.lisp.EmacsVersion.V29;
import static org.pcasedoclint.lisp.EmacsVersion.V30;
import static org.pcasedoclint.lisp.Symbol.NIL;

import java.util.List;
import org.pcasedoclint.lisp.Arity;
import org.pcasedoclint.lisp.Cons;
import org.pcasedoclint.lisp.Fixnum;
import org.pcasedoclint.lisp.LispSignal;
import org.pcasedoclint.lisp.Lists;
import org.pcasedoclint.lisp.Symbol;
import org.pcasedoclint.lisp.Unsupported;
import org.pcasedoclint.lisp.Value;
import org.pcasedoclint.lisp.eval.BindingScope;
import org.pcasedoclint.lisp.eval.Call;
import org.pcasedoclint.lisp.eval.Declarations;

/** The macros that choose, repeat or merely wrap their body. */
final class ControlMacros {

    private ControlMacros() {}

    static void declare(Declarations table) {
        table.macro("when", 1, MANY, ControlMacros::when);
        table.macro("unless", 1, MANY, ControlMacros::unless);
        table.directMacro("prog2", 2, MANY, ControlMacros::prog2);
        table.directMacro("dolist", 1, MANY, ControlMacros::dolist);
        table.directMacro("dotimes", 1, MANY, ControlMacros::dotimes);
        table.directMacro("declare", 0, MANY, call -> NIL);
        table.directMacro("declare-function", 2, MANY, call -> NIL);
        table.directMacro("eval-when-compile", 0, MANY, call -> call.evalRest(0));
        table.directMacro("eval-and-compile", 0, MANY, call -> call.evalRest(0));
        table.function("with-no-warnings", 0, MANY, call -> call.count() == 0 ? NIL : call.get(call.count() - 1));
        table.directMacro("with-suppressed-warnings", 1, MANY, call -> call.evalRest(1))
                .since(V27);
        table.directMacro("static-if", 2, MANY, call -> call.eval(0).isTrue() ? call.eval(1) : call.evalRest(2))
                .since(V30);
        Declarations extra = table.inFeature("subr-x");
        extra.equivalentMacro("thread-first", 0, MANY, call -> thread(call, true))
                .since(V25);
        extra.equivalentMacro("thread-last", 0, MANY, call -> thread(call, false))
                .since(V25);
        extra.directMacro("named-let", 2, MANY, NamedLet::run).since(V28);
    }

    private static Value when(Call call) {
        return lacksBody(call)
                ? Lists.call("progn", call.get(0), NIL)
                : Lists.call("if", call.get(0), Lists.call("progn", call.rest(1)));
    }

    private static Value unless(Call call) {
        return lacksBody(call)
                ? Lists.call("progn", call.get(0), NIL)
                : Lists.dotted(List.of(Symbol.intern("if"), call.get(0), NIL), Lists.from(call.rest(1)));
    }

    private static boolean lacksBody(Call call) {
        return call.count() == 1 && call.version().atLeast(V30);
    }

    private static Value prog2(Call call) {
        call.eval(0);
        Value result = call.eval(1);
        call.evalRest(2);
        return result;
    }

    static Value dolist(Call call) {
        List<Value> spec = loopSpec(call);
        if (spec.size() > 3) {
            throw LispSignal.of("wrong-number-of-arguments", new Arity(2, 3).toLisp(), Fixnum.of(spec.size()));
        }
        for (Value tail = call.lisp().eval(spec.get(1), call.environment()); tail.isTrue(); tail = Lists.cdr(tail)) {
            runWith(call, spec.get(0), Lists.car(tail), call.rest(1));
        }
        List<Value> result = spec.subList(2, spec.size());
        boolean seesVariable = !call.environment().isLexical() && call.version().before(V29);
        return seesVariable
                ? runWith(call, spec.get(0), NIL, result)
                : call.lisp().progn(result, call.environment());
    }

    static Value dotimes(Call call) {
        List<Value> spec = loopSpec(call);
        Value limit = call.lisp().eval(spec.get(1), call.environment());
        int counter = 0;
        for (; call.lisp().call("<", Fixnum.of(counter), limit).isTrue(); counter++) {
            runWith(call, spec.get(0), Fixnum.of(counter), call.rest(1));
        }
        return runWith(call, spec.get(0), Fixnum.of(counter), spec.subList(2, spec.size()));
    }

    private static List<Value> loopSpec(Call call) {
        List<Value> spec = Lists.elements(call.cons(0));
        if (spec.size() < 2) {
            throw new Unsupported("a loop without a list or count");
        }
        return spec;
    }

    private static Value runWith(Call call, Value variable, Value value, List<Value> body) {
        call.budget().step();
        try (BindingScope scope = call.lisp().openScope(call.environment())) {
            scope.bind(variable, value);
            return scope.progn(body);
        }
    }

    private static Value thread(Call call, boolean asFirst) {
        Value threaded = call.get(0);
        for (Value step : call.rest(1)) {
            List<Value> form = Lists.elements(step instanceof Cons ? step : Lists.of(step));
            form.add(asFirst ? 1 : form.size(), threaded);
            threaded = Lists.from(form);
        }
        return threaded;
    }
}
