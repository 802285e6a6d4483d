package org.pcasedoclint.lisp.forms;

import static org.pcasedoclint.lisp.Arity.MANY;

import org.pcasedoclint.lisp.Cons;
import org.pcasedoclint.lisp.Fixnum;
import org.pcasedoclint.lisp.LispSignal;
import org.pcasedoclint.lisp.Lists;
import org.pcasedoclint.lisp.Symbol;
import org.pcasedoclint.lisp.Value;
import org.pcasedoclint.lisp.eval.Call;
import org.pcasedoclint.lisp.eval.Declarations;

/** The special forms that quote, sequence, choose and repeat. */
final class ControlForms {
    private ControlForms() {}

    static void declare(Declarations table) {
        table.specialForm("quote", 1, MANY, call -> soleOperand(call, Symbol.QUOTE));
        table.specialForm("function", 1, MANY, ControlForms::function);
        table.specialForm("progn", 0, MANY, call -> call.evalRest(0));
        table.specialForm("prog1", 1, MANY, ControlForms::prog1);
        table.specialForm("if", 2, MANY, call -> call.eval(0).isTrue() ? call.eval(1) : call.evalRest(2));
        table.specialForm("cond", 0, MANY, ControlForms::cond);
        table.specialForm("and", 0, MANY, call -> evalUntil(call, false));
        table.specialForm("or", 0, MANY, call -> evalUntil(call, true));
        table.specialForm("while", 1, MANY, ControlForms::repeat);
        table.specialForm("interactive", 0, MANY, call -> Symbol.NIL);
    }

    private static Value soleOperand(Call call, Symbol form) {
        if (call.count() != 1) {
            throw LispSignal.of("wrong-number-of-arguments", form, Fixnum.of(call.count()));
        }
        return call.get(0);
    }

    private static Value function(Call call) {
        Value operand = soleOperand(call, Symbol.FUNCTION);
        if (operand instanceof Cons lambda && lambda.car() == Symbol.LAMBDA && lambda.cdr() instanceof Cons rest) {
            return call.lisp().closure(withComputedDocstring(rest, call), call.environment());
        }
        Value local = operand instanceof Symbol name ? call.environment().localFunction(name) : null;
        return local == null || local.isCallOf("macro") ? operand : local;
    }

    private static Cons withComputedDocstring(Cons definition, Call call) {
        if (!(definition.cdr() instanceof Cons body
                && body.car().isCallOf(":documentation")
                && call.environment().isLexical())) {
            return definition;
        }
        return new Cons(
                definition.car(), new Cons(call.lisp().eval(Lists.nth(1, body.car()), call.environment()), body.cdr()));
    }

    private static Value prog1(Call call) {
        Value result = call.eval(0);
        call.evalRest(1);
        return result;
    }

    private static Value cond(Call call) {
        for (Value clause : call.arguments()) {
            Value test = call.lisp().eval(Lists.car(clause), call.environment());
            if (test.isTrue()) {
                return Lists.cdr(clause).isNil() ? test : call.lisp().progn(Lists.cdr(clause), call.environment());
            }
        }
        return Symbol.NIL;
    }

    private static Value evalUntil(Call call, boolean truth) {
        Value result = Symbol.of(!truth);
        for (int index = 0; index < call.count() && result.isTrue() != truth; index++) {
            result = call.eval(index);
        }
        return result;
    }

    private static Value repeat(Call call) {
        while (call.eval(0).isTrue()) {
            call.evalRest(1);
        }
        return Symbol.NIL;
    }
}
