package org.pcasedoclint.lisp.eval;

import java.util.List;
import org.pcasedoclint.lisp.LispSignal;
import org.pcasedoclint.lisp.Symbol;
import org.pcasedoclint.lisp.Value;

/** Binds variables as {@code let*} does, lexically or dynamically. Closing it undoes the dynamic bindings. */
public final class BindingScope implements AutoCloseable {
    private final Interpreter lisp;
    private final int outerBindings;
    private Environment environment;

    BindingScope(Interpreter lisp, Environment outer) {
        this.lisp = lisp;
        environment = outer.copy();
        outerBindings = lisp.variables().bindingCount();
    }

    public void bind(Value variable, Value value) {
        if (!(variable instanceof Symbol name)) {
            throw LispSignal.wrongType("symbolp", variable);
        }
        environment = environment.withoutSymbolMacro(name);
        if (environment.isLexical()
                && !lisp.variables().isSpecial(name)
                && !environment.isLocallySpecial(name, lisp.budget())) {
            environment = environment.withVariable(name, value);
        } else {
            lisp.variables().bind(name, value);
        }
    }

    /** Under lexical binding, a parameter is lexical even if its name is special. */
    void bindParameter(Symbol name, Value value) {
        environment = environment.withoutSymbolMacro(name);
        if (environment.isLexical()) {
            environment = environment.withVariable(name, value);
        } else {
            lisp.variables().bind(name, value);
        }
    }

    /** The environment with all that has been bound so far. */
    public Environment environment() {
        return environment;
    }

    public Value eval(Value form) {
        return lisp.eval(form, environment);
    }

    public Value progn(List<Value> forms) {
        return lisp.progn(forms, environment);
    }

    @Override
    public void close() {
        lisp.variables().unbindTo(outerBindings);
    }
}
