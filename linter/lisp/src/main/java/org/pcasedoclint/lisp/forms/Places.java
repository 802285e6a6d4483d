package org.pcasedoclint.lisp.forms;

import static org.pcasedoclint.lisp.EmacsVersion.V25;
import static org.pcasedoclint.lisp.Symbol.NIL;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pcasedoclint.lisp.Cons;
import org.pcasedoclint.lisp.Fixnum;
import org.pcasedoclint.lisp.LispSignal;
import org.pcasedoclint.lisp.Lists;
import org.pcasedoclint.lisp.Symbol;
import org.pcasedoclint.lisp.Unsupported;
import org.pcasedoclint.lisp.Value;
import org.pcasedoclint.lisp.eval.Builtin;
import org.pcasedoclint.lisp.eval.Call;
import org.pcasedoclint.lisp.eval.Environment;
import org.pcasedoclint.lisp.eval.Interpreter;

/** Finds the {@link Place} that a form stands for, evaluating each of its subforms once. */
public final class Places {
    /** Accessors with a function that takes the same arguments, and then the new value. */
    private static final Map<String, String> SETTERS = Map.of(
            "car",
            "setcar",
            "cdr",
            "setcdr",
            "aref",
            "aset",
            "get",
            "put",
            "symbol-value",
            "set",
            "symbol-function",
            "fset",
            "symbol-plist",
            "setplist",
            "default-value",
            "set-default",
            "slot-value",
            "eieio-oset",
            "eieio-oref",
            "eieio-oset");

    private static final List<String> ORDINALS = List.of(
            "cl-first",
            "cl-second",
            "cl-third",
            "cl-fourth",
            "cl-fifth",
            "cl-sixth",
            "cl-seventh",
            "cl-eighth",
            "cl-ninth",
            "cl-tenth");
    private static final Pattern CAR_CDR_CHAIN = Pattern.compile("c[ad]{2,4}r");

    private final Interpreter lisp;
    private final Environment environment;

    public Places(Interpreter lisp, Environment environment) {
        this.lisp = lisp;
        this.environment = environment;
    }

    public static Place of(Call call, int index) {
        return new Places(call.lisp(), call.environment()).of(call.get(index));
    }

    /** The name of the function that sets an accessor's place. It takes the new value, and then the accessor's arguments. */
    public static Symbol setterName(Symbol accessor) {
        return Symbol.intern("(setf " + accessor.name() + ")");
    }

    public Place of(Value form) {
        lisp.budget().enter();
        try {
            if (form instanceof Symbol name) {
                return variable(name);
            }
            if (form instanceof Cons call && call.car() instanceof Symbol head) {
                return compound(head, call);
            }
            throw lisp.version().atLeast(V25)
                    ? LispSignal.of("gv-invalid-place", form)
                    : LispSignal.error("Invalid place");
        } finally {
            lisp.budget().leave();
        }
    }

    private Place variable(Symbol name) {
        Value expansion = environment.symbolMacro(name);
        if (expansion != null) {
            return of(expansion);
        }
        return new Place(() -> eval(name), value -> {
            lisp.assign(name, value, environment);
            return value;
        });
    }

    private Place compound(Symbol head, Cons form) {
        List<Value> operands = Lists.elements(form.cdr());
        return switch (head.name()) {
            case "if" ->
                of(
                        eval(Lists.nth(1, form)).isTrue()
                                ? Lists.nth(2, form)
                                : new Cons(Symbol.intern("progn"), Lists.nthcdr(3, form)));
            case "progn" -> afterForms(operands);
            case "cond" -> firstClause(operands);
            case "alist-get", "plist-get", "cl-getf", "map-elt", "nthcdr", "substring" ->
                new NestedPlaces(this, lisp).of(head, operands);
            default -> accessor(head, form, operands);
        };
    }

    private Place afterForms(List<Value> forms) {
        if (forms.isEmpty()) {
            return of(NIL);
        }
        lisp.progn(forms.subList(0, forms.size() - 1), environment);
        return of(forms.get(forms.size() - 1));
    }

    private Place firstClause(List<Value> clauses) {
        for (Value clause : clauses) {
            if (eval(Lists.car(clause)).isTrue()) {
                return afterForms(Lists.elements(Lists.cdr(clause)));
            }
        }
        throw new Unsupported("a cond place without a clause that applies");
    }

    private Place accessor(Symbol head, Cons form, List<Value> operands) {
        Optional<BiFunction<List<Value>, Value, Value>> setter = setterOf(head);
        if (setter.isPresent()) {
            operands.replaceAll(this::eval);
            return new Place(
                    () -> lisp.funcall(head, operands), value -> setter.get().apply(operands, value));
        }
        Value definition = lisp.functions().get(head);
        if (definition instanceof Symbol target && target.isTrue()) {
            return of(new Cons(target, form.cdr()));
        }
        Optional<Value> expansion = lisp.macros().equivalentOf(form, environment);
        if (expansion.isPresent()) {
            return of(expansion.get());
        }
        if (definition instanceof Builtin builtin && builtin.name() == head) {
            throw new Unsupported(head + " as a place");
        }
        operands.replaceAll(this::eval);
        return new Place(() -> lisp.funcall(head, operands), value -> callSetter(head, operands, value));
    }

    private Optional<BiFunction<List<Value>, Value, Value>> setterOf(Symbol head) {
        String name = head.name();
        String simple = SETTERS.get(name);
        if (simple != null) {
            return Optional.of((arguments, value) -> lisp.funcall(Symbol.intern(simple), followedBy(arguments, value)));
        }
        if (lisp.functions().isImplemented(setterName(head))) {
            return Optional.of((arguments, value) -> callSetter(head, arguments, value));
        }
        if (ORDINALS.contains(name)) {
            return Optional.of(
                    (arguments, value) -> setElement(argument(arguments, 0), Fixnum.of(ORDINALS.indexOf(name)), value));
        }
        if (CAR_CDR_CHAIN.matcher(name).matches()) {
            return Optional.of((arguments, value) -> lisp.call(
                    "setc" + name.charAt(1) + "r", lisp.call("c" + name.substring(2), argument(arguments, 0)), value));
        }
        return Optional.ofNullable(
                switch (name) {
                    case "nth" ->
                        (arguments, value) -> setElement(argument(arguments, 1), argument(arguments, 0), value);
                    case "elt", "seq-elt" ->
                        (arguments, value) -> setElement(argument(arguments, 0), argument(arguments, 1), value);
                    case "gethash" ->
                        (arguments, value) ->
                                lisp.call("puthash", argument(arguments, 0), value, argument(arguments, 1));
                    case "cl-get" ->
                        (arguments, value) -> lisp.call("put", argument(arguments, 0), argument(arguments, 1), value);
                    case "cl-subseq" -> this::setSubsequence;
                    case "cl-struct-slot-value" ->
                        (arguments, value) -> setElement(
                                argument(arguments, 2),
                                lisp.call("cl-struct-slot-offset", argument(arguments, 0), argument(arguments, 1)),
                                value);
                    default -> null;
                });
    }

    private Value setElement(Value sequence, Value index, Value value) {
        return sequence.isList()
                ? lisp.call("setcar", lisp.call("nthcdr", index, sequence), value)
                : lisp.call("aset", sequence, index, value);
    }

    private Value setSubsequence(List<Value> arguments, Value value) {
        lisp.call(
                "cl-replace",
                argument(arguments, 0),
                value,
                Symbol.intern(":start1"),
                argument(arguments, 1),
                Symbol.intern(":end1"),
                argument(arguments, 2));
        return value;
    }

    private Value callSetter(Symbol accessor, List<Value> arguments, Value value) {
        return lisp.funcall(
                setterName(accessor),
                Stream.concat(Stream.of(value), arguments.stream()).toList());
    }

    private static List<Value> followedBy(List<Value> arguments, Value last) {
        return Stream.concat(arguments.stream(), Stream.of(last)).toList();
    }

    static Value argument(List<Value> arguments, int index) {
        return index < arguments.size() ? arguments.get(index) : NIL;
    }

    Value eval(Value form) {
        return lisp.eval(form, environment);
    }
}
