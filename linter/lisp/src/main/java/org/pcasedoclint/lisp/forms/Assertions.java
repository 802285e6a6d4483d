package org.pcasedoclint.lisp.forms;

import static org.pcasedoclint.lisp.Arity.MANY;

import java.util.Collections;
import java.util.List;
import org.pcasedoclint.lisp.LispSignal;
import org.pcasedoclint.lisp.Lists;
import org.pcasedoclint.lisp.Symbol;
import org.pcasedoclint.lisp.Unsupported;
import org.pcasedoclint.lisp.Value;
import org.pcasedoclint.lisp.eval.Call;
import org.pcasedoclint.lisp.eval.Declarations;

/** The assertions of ERT, in which some documents write their examples. */
final class Assertions {
    private Assertions() {}

    static void declare(Declarations table) {
        table.directMacro("should", 1, 1, call -> expect(call, true));
        table.directMacro("should-not", 1, 1, call -> expect(call, false));
        table.directMacro("should-error", 1, MANY, Assertions::expectError);
    }

    private static Value expect(Call call, boolean truth) {
        Value value = call.eval(0);
        if (value.isTrue() != truth) {
            throw failure(call);
        }
        return value;
    }

    private static Value expectError(Call call) {
        if (call.count() != 1 && !(call.count() == 3 && call.get(1).isSymbol(":type"))) {
            throw new Unsupported("these options of should-error");
        }
        try {
            call.eval(0);
        } catch (LispSignal signal) {
            List<Value> conditions = Conditions.of(call.lisp(), signal.symbol());
            Value wanted = call.count() == 1 ? Symbol.intern("error") : call.eval(2);
            if (!conditions.contains(Symbol.intern("error"))) {
                throw signal;
            }
            if (!Collections.disjoint(conditions, wanted.isList() ? Lists.elements(wanted) : List.of(wanted))) {
                return signal.errorObject();
            }
        }
        throw failure(call);
    }

    private static LispSignal failure(Call call) {
        return LispSignal.of("ert-test-failed", call.get(0));
    }
}
