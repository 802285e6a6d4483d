package org.pcasedoclint.lisp.eval;

import java.util.List;
import java.util.Optional;
import org.pcasedoclint.lisp.Arity;
import org.pcasedoclint.lisp.Cons;
import org.pcasedoclint.lisp.EmacsVersion;
import org.pcasedoclint.lisp.Fixnum;
import org.pcasedoclint.lisp.LispSignal;
import org.pcasedoclint.lisp.Lists;
import org.pcasedoclint.lisp.Symbol;
import org.pcasedoclint.lisp.Unsupported;
import org.pcasedoclint.lisp.Value;

/** The parts of an interpreted function, whether it is a lambda list, a closure list or a {@link Closure}. */
public record Lambda(Value function, Value parameters, Value body, Environment environment) {
    private static final Symbol CLOSURE = Symbol.intern("closure");

    public static Optional<Lambda> of(Value function) {
        if (function instanceof Closure closure) {
            return of(function, closure.definition(), closure.environment());
        }
        if (function instanceof Cons list && list.car() == Symbol.LAMBDA) {
            return of(function, list.cdr(), Environment.dynamic());
        }
        if (function instanceof Cons list && list.car() == CLOSURE && list.cdr() instanceof Cons rest) {
            return of(function, rest.cdr(), Environment.of(rest.car()));
        }
        return Optional.empty();
    }

    private static Optional<Lambda> of(Value function, Value definition, Environment environment) {
        return definition instanceof Cons parts
                ? Optional.of(new Lambda(function, parts.car(), parts.cdr(), environment))
                : Optional.empty();
    }

    /** What {@code (function (lambda . DEFINITION))} evaluates to. */
    static Value close(Cons definition, Environment environment, EmacsVersion version) {
        if (version.atLeast(EmacsVersion.V30) && definition.cdr().isNil()) {
            return new Closure(new Cons(definition.car(), Lists.of(Symbol.NIL)), environment.copy());
        }
        boolean isPruned = version == EmacsVersion.V29 && !environment.capturesNothing();
        if (version.atLeast(EmacsVersion.V30) || isPruned || environment.hasLocalDefinitions()) {
            return new Closure(definition, environment.copy());
        }
        return environment.isLexical()
                ? new Cons(CLOSURE, new Cons(environment.variables(), definition))
                : new Cons(Symbol.LAMBDA, definition);
    }

    public Arity arity() {
        int required = 0;
        int total = 0;
        boolean optional = false;
        for (Value parameter : Lists.properElements(parameters).orElseThrow(this::invalid)) {
            if (parameter == Symbol.REST) {
                return new Arity(required, Arity.MANY);
            }
            optional |= parameter == Symbol.OPTIONAL;
            required += optional ? 0 : 1;
            total += parameter == Symbol.OPTIONAL ? 0 : 1;
        }
        return new Arity(required, total);
    }

    Value apply(Interpreter lisp, List<Value> arguments) {
        try (BindingScope scope = lisp.openScope(environment)) {
            bindParameters(lisp, scope, arguments);
            return lisp.progn(body, scope.environment());
        }
    }

    private void bindParameters(Interpreter lisp, BindingScope scope, List<Value> arguments) {
        int used = 0;
        Symbol mode = Symbol.NIL;
        Value tail = parameters;
        for (; tail instanceof Cons cell; tail = cell.cdr()) {
            lisp.budget().step();
            if (!(cell.car() instanceof Symbol name)) {
                throw invalid();
            }
            if (name == Symbol.OPTIONAL || name == Symbol.REST) {
                if (mode == name
                        || mode == Symbol.REST
                        || (name == Symbol.REST && cell.cdr().isNil())) {
                    throw new Unsupported("a malformed parameter list, which versions of Emacs treat differently");
                }
                mode = name;
            } else if (mode == Symbol.REST) {
                lisp.budget().allocate(arguments.size() - used);
                scope.bindParameter(name, Lists.from(arguments.subList(used, arguments.size())));
                used = arguments.size();
            } else if (used < arguments.size() || mode == Symbol.OPTIONAL) {
                scope.bindParameter(name, used < arguments.size() ? arguments.get(used++) : Symbol.NIL);
            } else {
                throw wrongCount(lisp.version(), arguments.size());
            }
        }
        if (tail.isTrue()) {
            throw invalid();
        }
        if (used < arguments.size()) {
            throw wrongCount(lisp.version(), arguments.size());
        }
    }

    private LispSignal wrongCount(EmacsVersion version, int count) {
        Value shown = function.isCallOf("closure") && version.before(EmacsVersion.V30) ? Lists.cdr(function) : function;
        return LispSignal.of("wrong-number-of-arguments", shown, Fixnum.of(count));
    }

    private LispSignal invalid() {
        return LispSignal.of("invalid-function", function);
    }
}
