package org.pcasedoclint.lisp.cl;

import static org.pcasedoclint.lisp.Arity.MANY;
import static org.pcasedoclint.lisp.EmacsVersion.V25;
import static org.pcasedoclint.lisp.Symbol.NIL;

import java.util.Optional;
import org.pcasedoclint.lisp.Fixnum;
import org.pcasedoclint.lisp.LispSignal;
import org.pcasedoclint.lisp.Symbol;
import org.pcasedoclint.lisp.Unsupported;
import org.pcasedoclint.lisp.Value;
import org.pcasedoclint.lisp.eval.Call;
import org.pcasedoclint.lisp.eval.Declarations;

/** {@code cl-defstruct}, and the functions that look into structures by the name of a slot. */
final class Structs {
    private Structs() {}

    static void declare(Declarations table) {
        table.directMacro("cl-defstruct", 1, MANY, call -> new StructDefinition(call).define());
        table.function("cl-struct-p", 1, 1, Structs::isStruct).since(V25);
        table.function("cl-struct-slot-offset", 2, 2, Structs::offset).since(V25);
        table.function("cl-struct-slot-value", 3, 3, Structs::slotValue).since(V25);
        table.function(
                        "cl-struct-slot-info",
                        1,
                        1,
                        call -> call.newList(type(call).slots().stream()
                                .map(UserType.Slot::description)
                                .toList()))
                .since(V25);
        table.function("cl-struct-sequence-type", 1, 1, Structs::sequenceType).since(V25);
    }

    private static Value isStruct(Call call) {
        return Symbol.of(UserTypes.of(call.lisp())
                .typeOf(call.get(0))
                .filter(type -> type.storage() == UserType.Storage.STRUCT)
                .isPresent());
    }

    private static UserType type(Call call) {
        Optional<UserType> type = UserTypes.of(call.lisp())
                .named(call.get(0))
                .filter(known -> known.storage() != UserType.Storage.OBJECT);
        return type.orElseThrow(() -> new Unsupported("the structure type " + call.get(0)));
    }

    private static Fixnum offset(Call call) {
        int index = type(call).indexOf(call.get(1));
        if (index < 0) {
            throw LispSignal.of("cl-struct-unknown-slot", call.get(0), call.get(1));
        }
        return Fixnum.of(index);
    }

    private static Value slotValue(Call call) {
        if (!UserTypes.of(call.lisp()).lineage(call.get(2)).contains(type(call).name())
                && type(call).storage() == UserType.Storage.STRUCT) {
            throw LispSignal.of("wrong-type-argument", call.get(0), call.get(2));
        }
        return call.lisp().call(call.get(2).isList() ? "elt" : "aref", call.get(2), offset(call));
    }

    private static Value sequenceType(Call call) {
        return switch (type(call).storage()) {
            case LIST -> Symbol.intern("list");
            case VECTOR -> Symbol.intern("vector");
            case STRUCT, OBJECT -> NIL;
        };
    }
}
