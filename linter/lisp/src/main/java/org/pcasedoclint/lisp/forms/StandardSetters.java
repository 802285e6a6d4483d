package org.pcasedoclint.lisp.forms;

import static org.pcasedoclint.lisp.forms.Places.argument;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pcasedoclint.lisp.Fixnum;
import org.pcasedoclint.lisp.Symbol;
import org.pcasedoclint.lisp.Value;
import org.pcasedoclint.lisp.eval.Interpreter;

/** How to store into what the built-in accessors read. */
final class StandardSetters {
    /** Stores the value where the accessor, given these arguments, would look. */
    @FunctionalInterface
    interface Setter {
        Value set(List<Value> arguments, Value value);
    }

    /** Accessors with a function that takes the same arguments, and then the new value. */
    private static final Map<String, String> SIMPLE = Map.of(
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

    StandardSetters(Interpreter lisp) {
        this.lisp = lisp;
    }

    Optional<Setter> of(String accessor) {
        String simple = SIMPLE.get(accessor);
        if (simple != null) {
            return Optional.of((arguments, value) -> lisp.funcall(
                    Symbol.intern(simple),
                    Stream.concat(arguments.stream(), Stream.of(value)).toList()));
        }
        if (ORDINALS.contains(accessor)) {
            return Optional.of((arguments, value) ->
                    setElement(argument(arguments, 0), Fixnum.of(ORDINALS.indexOf(accessor)), value));
        }
        if (CAR_CDR_CHAIN.matcher(accessor).matches()) {
            return Optional.of((arguments, value) -> lisp.call(
                    "setc" + accessor.charAt(1) + "r",
                    lisp.call("c" + accessor.substring(2), argument(arguments, 0)),
                    value));
        }
        return Optional.ofNullable(irregular(accessor));
    }

    private @Nullable Setter irregular(String accessor) {
        return switch (accessor) {
            case "nth" -> (arguments, value) -> setElement(argument(arguments, 1), argument(arguments, 0), value);
            case "elt", "seq-elt" ->
                (arguments, value) -> setElement(argument(arguments, 0), argument(arguments, 1), value);
            case "gethash" ->
                (arguments, value) -> lisp.call("puthash", argument(arguments, 0), value, argument(arguments, 1));
            case "cl-get" ->
                (arguments, value) -> lisp.call("put", argument(arguments, 0), argument(arguments, 1), value);
            case "cl-subseq" -> this::setSubsequence;
            case "cl-struct-slot-value" -> this::setSlot;
            default -> null;
        };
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

    private Value setSlot(List<Value> arguments, Value value) {
        // Reading the slot checks the type of the instance.
        lisp.funcall(Symbol.intern("cl-struct-slot-value"), arguments);
        return setElement(
                arguments.get(2), lisp.call("cl-struct-slot-offset", arguments.get(0), arguments.get(1)), value);
    }
}
