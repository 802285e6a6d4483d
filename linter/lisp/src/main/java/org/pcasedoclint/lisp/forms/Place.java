package org.pcasedoclint.lisp.forms;

import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.pcasedoclint.lisp.Value;

/** A generalized variable whose subforms have been evaluated. Setting it returns the value of the {@code setf} form. */
public record Place(Supplier<Value> getter, UnaryOperator<Value> setter) {
    public Value get() {
        return getter.get();
    }

    public Value set(Value value) {
        return setter.apply(value);
    }
}
