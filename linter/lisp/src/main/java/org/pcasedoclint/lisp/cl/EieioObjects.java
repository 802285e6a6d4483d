package org.pcasedoclint.lisp.cl;

import static org.pcasedoclint.lisp.Arity.MANY;
import static org.pcasedoclint.lisp.Symbol.NIL;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pcasedoclint.lisp.Cons;
import org.pcasedoclint.lisp.LispRecord;
import org.pcasedoclint.lisp.LispSignal;
import org.pcasedoclint.lisp.Lists;
import org.pcasedoclint.lisp.Symbol;
import org.pcasedoclint.lisp.Unsupported;
import org.pcasedoclint.lisp.Value;
import org.pcasedoclint.lisp.builtins.Keywords;
import org.pcasedoclint.lisp.cl.UserType.Slot;
import org.pcasedoclint.lisp.eval.Builtin;
import org.pcasedoclint.lisp.eval.Call;
import org.pcasedoclint.lisp.eval.Declarations;
import org.pcasedoclint.lisp.eval.Environment;
import org.pcasedoclint.lisp.eval.Interpreter;
import org.pcasedoclint.lisp.forms.Places;

/** A small EIEIO: classes with one parent, and slots with an initial form, an initarg, a type and an accessor. */
final class EieioObjects {
    private static final List<String> SLOT_OPTIONS = List.of(
            ":initarg",
            ":initform",
            ":type",
            ":accessor",
            ":reader",
            ":documentation",
            ":custom",
            ":label",
            ":protection");
    private static final Symbol UNBOUND = Symbol.uninterned("unbound");
    private static final Slot CLASS_SLOT = new Slot(Symbol.uninterned("class"), null, Keywords.of(List.of()), NIL);

    private EieioObjects() {}

    static void declare(Declarations table) {
        table.directMacro("defclass", 3, MANY, EieioObjects::defineClass);
        table.function("make-instance", 1, MANY, call -> instantiate(call.lisp(), call.get(0), call.rest(1)));
        table.predicate("eieio-object-p", value -> classOf(value).isPresent());
        table.function("eieio-oref", 2, 2, EieioObjects::read);
        table.function("eieio-oset", 3, 3, call -> write(call.lisp(), object(call), slotIndex(call), call.get(2)));
        table.function(
                "slot-boundp", 2, 2, call -> Symbol.of(object(call).slots().get(slotIndex(call)) != UNBOUND));
        table.function(
                "object-of-class-p",
                2,
                2,
                call -> Symbol.of(
                        UserTypes.of(call.lisp()).lineage(object(call)).contains(call.symbol(1))));
        table.equivalentMacro("oref", 2, 2, call -> slotForm(call.get(0), call.get(1)));
        table.equivalentMacro(
                "oset", 3, 3, call -> Lists.call("setf", slotForm(call.get(0), call.get(1)), call.get(2)));
        table.equivalentMacro("with-slots", 2, MANY, EieioObjects::withSlots);
    }

    private static Value defineClass(Call call) {
        Symbol name = call.symbol(0);
        if (call.list(1).size() > 1
                || call.rest(3).stream()
                        .anyMatch(option -> option instanceof Symbol && !option.isSymbol(":documentation"))) {
            throw new Unsupported("a class with several parents, or with options");
        }
        Optional<UserType> parent =
                call.list(1).stream().findFirst().map(parentName -> classNamed(call.lisp(), parentName));
        List<Symbol> lineage = new ArrayList<>(List.of(name));
        lineage.addAll(parent.map(UserType::lineage).orElse(List.of()));
        List<Slot> slots = new ArrayList<>(parent.map(UserType::slots).orElse(List.of(CLASS_SLOT)));
        call.list(2).forEach(description -> addSlot(call.lisp(), description, slots));
        call.budget().allocate(8L * slots.size() + lineage.size());
        UserTypes.of(call.lisp()).add(new UserType(lineage, UserType.Storage.OBJECT, slots));
        call.lisp()
                .functions()
                .set(name, Builtin.anonymous(0, MANY, use -> instantiate(use.lisp(), name, use.arguments())));
        call.lisp()
                .functions()
                .set(
                        Symbol.intern(name + "-p"),
                        Builtin.anonymous(
                                1,
                                1,
                                use -> Symbol.of(classOf(use.get(0))
                                        .filter(type -> type.name() == name)
                                        .isPresent())));
        call.lisp().variables().set(name, name);
        return name;
    }

    private static void addSlot(Interpreter lisp, Value description, List<Slot> slots) {
        List<Value> parts = Lists.elements(description instanceof Cons ? description : Lists.of(description));
        if (!(parts.remove(0) instanceof Symbol name)) {
            throw new Unsupported("a slot whose name is not a symbol");
        }
        int inherited = slots.stream().map(Slot::name).toList().indexOf(name);
        parts.addAll(
                inherited < 0 ? List.of() : Lists.elements(slots.get(inherited).description()));
        Keywords options = Keywords.strict(parts, SLOT_OPTIONS, option -> new Unsupported("the slot option " + option));
        Slot slot = new Slot(name, options.find(":initform").orElse(null), options, Lists.from(parts));
        if (inherited < 0) {
            slots.add(slot);
        } else {
            slots.set(inherited, slot);
        }
        for (String option : List.of(":accessor", ":reader")) {
            if (options.get(option) instanceof Symbol accessor && accessor.isTrue()) {
                lisp.functions()
                        .set(
                                accessor,
                                Builtin.anonymous(1, 1, use -> lisp.call("eieio-oref", instanceFor(use.get(0)), name)));
                lisp.functions()
                        .set(
                                Places.setterName(accessor),
                                Builtin.anonymous(
                                        2,
                                        2,
                                        use -> lisp.call("eieio-oset", instanceFor(use.get(1)), name, use.get(0))));
            }
        }
    }

    private static Value instanceFor(Value argument) {
        if (classOf(argument).isEmpty()) {
            throw new Unsupported("an accessor on what is not an object");
        }
        return argument;
    }

    private static UserType classNamed(Interpreter lisp, Value name) {
        return UserTypes.of(lisp)
                .named(name)
                .filter(type -> type.storage() == UserType.Storage.OBJECT)
                .orElseThrow(() -> new Unsupported("the class " + name));
    }

    private static Value instantiate(Interpreter lisp, Value className, List<Value> initargs) {
        UserType type = classNamed(lisp, className);
        if (initargs.size() % 2 != 0) {
            throw new Unsupported("an object with a name");
        }
        lisp.budget().allocate(type.slots().size());
        LispRecord object = new LispRecord(type.slots().stream()
                .map(slot -> slot.equals(CLASS_SLOT)
                        ? type
                        : slot.initialForm() == null ? UNBOUND : lisp.eval(slot.initialForm(), Environment.lexical()))
                .toList());
        for (int index = 0; index < initargs.size(); index += 2) {
            int slot = indexOfInitarg(type, initargs.get(index));
            if (slot < 0) {
                throw LispSignal.of("invalid-slot-name", object, initargs.get(index));
            }
            write(lisp, object, slot, initargs.get(index + 1));
        }
        return object;
    }

    private static int indexOfInitarg(UserType type, Value initarg) {
        return initarg.isNil()
                ? -1
                : type.slots().stream()
                        .map(slot -> slot.options().get(":initarg"))
                        .toList()
                        .indexOf(initarg);
    }

    private static Optional<UserType> classOf(Value value) {
        return value instanceof LispRecord row && row.slots().get(0) instanceof UserType type
                ? Optional.of(type)
                : Optional.empty();
    }

    private static LispRecord object(Call call) {
        if (classOf(call.get(0)).isEmpty() && (call.get(0) instanceof Symbol || call.get(0) instanceof LispRecord)) {
            throw new Unsupported("a slot of a class or structure");
        }
        return call.typed(0, LispRecord.class, "eieio-object-p");
    }

    private static int slotIndex(Call call) {
        UserType type = classOf(object(call)).orElseThrow();
        int index = Math.max(type.indexOf(call.symbol(1)), indexOfInitarg(type, call.get(1)));
        if (index < 0) {
            throw LispSignal.of("invalid-slot-name", call.get(0), call.get(1));
        }
        return index;
    }

    private static Value read(Call call) {
        Value value = object(call).slots().get(slotIndex(call));
        if (value == UNBOUND) {
            throw LispSignal.of("unbound-slot", call.get(0), call.get(1));
        }
        return value;
    }

    private static Value write(Interpreter lisp, LispRecord object, int index, Value value) {
        UserType type = classOf(object).orElseThrow();
        Slot slot = type.slots().get(index);
        Value slotType = slot.options().find(":type").orElse(Symbol.T);
        if (!new ClTypes(lisp).holds(value, slotType)) {
            throw LispSignal.of("invalid-slot-type", type.name(), slot.name(), slotType, value);
        }
        object.slots().set(index, value);
        return value;
    }

    private static Value slotForm(Value object, Value slot) {
        return Lists.call("eieio-oref", object, Lists.quote(slot));
    }

    private static Value withSlots(Call call) {
        Symbol object = Symbol.uninterned("object");
        List<Value> macros = call.list(0);
        macros.replaceAll(entry -> entry instanceof Cons pair
                ? Lists.of(pair.car(), slotForm(object, Lists.car(pair.cdr())))
                : Lists.of(entry, slotForm(object, entry)));
        Value body = Lists.call("cl-symbol-macrolet", Lists.from(macros), Lists.call("progn", call.rest(2)));
        return Lists.call("let", Lists.of(Lists.of(object, call.get(1))), body);
    }
}
