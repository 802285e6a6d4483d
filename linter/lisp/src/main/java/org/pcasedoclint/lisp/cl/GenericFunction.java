package org.pcasedoclint.lisp.cl;

import static org.pcasedoclint.lisp.Arity.MANY;
import static org.pcasedoclint.lisp.EmacsVersion.V28;
import static org.pcasedoclint.lisp.Symbol.NIL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pcasedoclint.lisp.Cons;
import org.pcasedoclint.lisp.Fixnum;
import org.pcasedoclint.lisp.LispSignal;
import org.pcasedoclint.lisp.LispString;
import org.pcasedoclint.lisp.Lists;
import org.pcasedoclint.lisp.Symbol;
import org.pcasedoclint.lisp.Unsupported;
import org.pcasedoclint.lisp.Value;
import org.pcasedoclint.lisp.eval.Builtin;
import org.pcasedoclint.lisp.eval.Call;
import org.pcasedoclint.lisp.eval.Declarations;
import org.pcasedoclint.lisp.eval.Environment;
import org.pcasedoclint.lisp.eval.Interpreter;
import org.pcasedoclint.lisp.forms.Places;

/** A generic function with the standard combination of methods. */
final class GenericFunction {
    private static final String PRIMARY = "";
    private static final List<String> QUALIFIERS = List.of(":before", ":after", ":around");

    private record Method(String qualifier, List<Specializer> specializers, Cons definition, Environment environment) {}

    private static final class Registry {
        private final Map<Symbol, GenericFunction> functions = new HashMap<>();
    }

    private final Interpreter lisp;
    private final Symbol name;
    private final List<Method> methods = new ArrayList<>();
    private final Builtin dispatcher = Builtin.anonymous(0, MANY, call -> dispatch(call.arguments()));

    private GenericFunction(Interpreter lisp, Symbol name) {
        this.lisp = lisp;
        this.name = name;
    }

    static void declare(Declarations table) {
        table.directMacro("cl-defgeneric", 2, MANY, GenericFunction::defineGeneric);
        table.directMacro("cl-defmethod", 2, MANY, call -> named(call).add(call, call.rest(1)));
    }

    private static GenericFunction named(Call call) {
        Symbol name = call.get(0).isCallOf("setf") && Lists.nth(1, call.get(0)) instanceof Symbol accessor
                ? Places.setterName(accessor)
                : call.symbol(0);
        Map<Symbol, GenericFunction> functions = call.lisp().state(Registry.class, Registry::new).functions;
        GenericFunction generic = functions.computeIfAbsent(name, unused -> new GenericFunction(call.lisp(), name));
        Value present = call.lisp().functions().get(name);
        if (present.isTrue() && present != generic.dispatcher) {
            throw new Unsupported("a method for " + name + ", which is already defined");
        }
        call.lisp().functions().set(name, generic.dispatcher);
        return generic;
    }

    private static Value defineGeneric(Call call) {
        GenericFunction generic = named(call);
        List<Value> defaultBody = new ArrayList<>();
        for (Value form : call.rest(call.get(2) instanceof LispString ? 3 : 2)) {
            if (form.isCallOf(":method")) {
                generic.add(call, Lists.elements(Lists.cdr(form)));
            } else if (form.isCallOf(":argument-precedence-order")) {
                throw new Unsupported("a changed order of arguments");
            } else if (!form.isCallOf(":documentation") && !form.isCallOf("declare")) {
                defaultBody.add(form);
            }
        }
        if (defaultBody.isEmpty()) {
            return call.version() == V28 ? Symbol.intern(":autoload-end") : NIL;
        }
        return generic.add(call, Lists.elements(new Cons(call.get(1), Lists.from(defaultBody))));
    }

    private Symbol add(Call call, List<Value> parts) {
        String qualifier = parts.isEmpty() || parts.get(0).isList()
                ? PRIMARY
                : parts.get(0).toString();
        Value definition = Lists.nthcdr(qualifier.isEmpty() ? 0 : 1, Lists.from(parts));
        if (!qualifier.isEmpty() && !QUALIFIERS.contains(qualifier)) {
            throw new Unsupported("the method qualifier " + qualifier);
        }
        List<Value> parameters = Lists.elements(Lists.car(definition));
        List<Specializer> specializers = new ArrayList<>();
        for (int index = 0; index < parameters.size() && !LambdaList.isMarker(parameters.get(index)); index++) {
            Value parameter = parameters.get(index);
            specializers.add(
                    parameter instanceof Cons ? Specializer.of(Lists.nth(1, parameter), call) : Specializer.ANY);
            parameters.set(index, parameter instanceof Cons typed ? typed.car() : parameter);
        }
        lisp.budget().allocate(8L + methods.size());
        methods.removeIf(
                old -> old.qualifier().equals(qualifier) && old.specializers().equals(specializers));
        Cons plain =
                ClDefinitions.plainDefinition(new Cons(Lists.from(parameters), Lists.cdr(definition)), code -> code);
        methods.add(new Method(qualifier, specializers, plain, call.environment()));
        return name;
    }

    private Value dispatch(List<Value> arguments) {
        List<Method> applicable = methods.stream()
                .filter(method -> Arrays.stream(ranks(method, arguments)).allMatch(rank -> rank >= 0))
                .sorted((left, right) -> Arrays.compare(ranks(left, arguments), ranks(right, arguments)))
                .toList();
        if (qualified(applicable, PRIMARY).isEmpty()) {
            String error = applicable.isEmpty() ? "cl-no-applicable-method" : "cl-no-primary-method";
            throw new LispSignal(Symbol.intern(error), new Cons(name, Lists.from(arguments)));
        }
        return chain(qualified(applicable, ":around"), arguments, inner -> runMain(applicable, inner));
    }

    /** How specific the method is in each argument; -1 where it does not apply. */
    private int[] ranks(Method method, List<Value> arguments) {
        if (arguments.size() < method.specializers().size()) {
            throw LispSignal.of("wrong-number-of-arguments", name, Fixnum.of(arguments.size()));
        }
        int[] ranks = new int[method.specializers().size()];
        for (int index = 0; index < ranks.length; index++) {
            ranks[index] = method.specializers()
                    .get(index)
                    .rank(arguments.get(index), lisp)
                    .orElse(-1);
        }
        return ranks;
    }

    private static List<Method> qualified(List<Method> methods, String qualifier) {
        return methods.stream()
                .filter(method -> method.qualifier().equals(qualifier))
                .toList();
    }

    private Value runMain(List<Method> applicable, List<Value> arguments) {
        qualified(applicable, ":before").forEach(method -> chain(List.of(method), arguments, null));
        Value result = chain(qualified(applicable, PRIMARY), arguments, null);
        List<Method> afters = new ArrayList<>(qualified(applicable, ":after"));
        Collections.reverse(afters);
        afters.forEach(method -> chain(List.of(method), arguments, null));
        return result;
    }

    /** Runs the first method, which can call the next; after the last comes the ending, if there is one. */
    private Value chain(List<Method> chain, List<Value> arguments, @Nullable Function<List<Value>, Value> ending) {
        if (chain.isEmpty()) {
            if (ending == null) {
                throw LispSignal.of("cl-no-next-method", dispatcher);
            }
            return ending.apply(arguments);
        }
        List<Method> later = chain.subList(1, chain.size());
        Environment environment = chain.get(0)
                .environment()
                .withFunction(
                        Symbol.intern("cl-call-next-method"),
                        Builtin.anonymous(
                                0, MANY, next -> chain(later, next.count() > 0 ? next.arguments() : arguments, ending)))
                .withFunction(
                        Symbol.intern("cl-next-method-p"),
                        Builtin.anonymous(0, 0, next -> Symbol.of(!later.isEmpty() || ending != null)));
        return lisp.funcall(lisp.closure(chain.get(0).definition(), environment), arguments);
    }
}
