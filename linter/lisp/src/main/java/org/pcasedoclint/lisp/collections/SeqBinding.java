package org.pcasedoclint.lisp.collections;

import static org.pcasedoclint.lisp.Arity.MANY;
import static org.pcasedoclint.lisp.EmacsVersion.V28;
import static org.pcasedoclint.lisp.Symbol.NIL;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.pcasedoclint.lisp.Lists;
import org.pcasedoclint.lisp.Sequences;
import org.pcasedoclint.lisp.Symbol;
import org.pcasedoclint.lisp.Unsupported;
import org.pcasedoclint.lisp.Value;
import org.pcasedoclint.lisp.eval.BindingScope;
import org.pcasedoclint.lisp.eval.Call;
import org.pcasedoclint.lisp.eval.Declarations;

/** The macros of seq. */
final class SeqBinding {
    private SeqBinding() {}

    static void declare(Declarations table) {
        table.equivalentMacro("seq-doseq", 1, MANY, SeqBinding::doseq);
        table.directMacro("seq-let", 2, MANY, SeqBinding::let);
        table.directMacro("seq-setq", 2, 2, SeqBinding::setq).since(V28);
    }

    private static Value doseq(Call call) {
        Value function = Lists.call("lambda", Lists.of(Lists.car(call.get(0))), Lists.call("progn", call.rest(1)));
        return Lists.call("seq-do", function, Lists.nth(1, call.get(0)));
    }

    private static Value let(Call call) {
        Value sequence = call.eval(1);
        try (BindingScope scope = call.lisp().openScope(call.environment())) {
            destructure(call, call.get(0), sequence, scope::bind);
            return scope.progn(call.rest(2));
        }
    }

    /** Like the {@code setq} that Emacs ends with, this returns the value of the last variable. */
    private static Value setq(Call call) {
        List<Value> values = new ArrayList<>(List.of(NIL));
        destructure(call, call.get(0), call.eval(1), (variable, value) -> {
            call.lisp().assign(variable, value, call.environment());
            values.add(value);
        });
        return values.get(Math.min(1, values.size() - 1));
    }

    private static void destructure(Call call, Value pattern, Value sequence, BiConsumer<Value, Value> bind) {
        call.budget().enter();
        try {
            if (!Sequences.isSequence(sequence)) {
                throw new Unsupported("taking apart what is not a sequence");
            }
            List<Value> parts = Sequences.elements(pattern, call.budget());
            List<Value> elements = Sequences.elements(sequence, call.budget());
            for (int index = 0; index < parts.size(); index++) {
                boolean isRest = parts.get(index) == Symbol.REST && index + 1 < parts.size();
                Value part = parts.get(isRest ? index + 1 : index);
                Value value = isRest
                        ? SeqSlicing.drop(call, sequence, index)
                        : index < elements.size() ? elements.get(index) : NIL;
                if (Sequences.isSequence(part)) {
                    destructure(call, part, value, bind);
                } else if (!part.isSymbol("_")) {
                    bind.accept(part, value);
                }
                if (isRest) {
                    return;
                }
            }
        } finally {
            call.budget().leave();
        }
    }
}
