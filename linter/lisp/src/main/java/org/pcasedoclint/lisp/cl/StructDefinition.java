package org.pcasedoclint.lisp.cl;

import static org.pcasedoclint.lisp.EmacsVersion.V25;
import static org.pcasedoclint.lisp.EmacsVersion.V26;
import static org.pcasedoclint.lisp.Symbol.NIL;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.pcasedoclint.lisp.Cons;
import org.pcasedoclint.lisp.Fixnum;
import org.pcasedoclint.lisp.LispSignal;
import org.pcasedoclint.lisp.LispString;
import org.pcasedoclint.lisp.Lists;
import org.pcasedoclint.lisp.Symbol;
import org.pcasedoclint.lisp.Unsupported;
import org.pcasedoclint.lisp.Value;
import org.pcasedoclint.lisp.builtins.Keywords;
import org.pcasedoclint.lisp.cl.UserType.Slot;
import org.pcasedoclint.lisp.cl.UserType.Storage;
import org.pcasedoclint.lisp.eval.Builtin;
import org.pcasedoclint.lisp.eval.Call;
import org.pcasedoclint.lisp.eval.Interpreter;
import org.pcasedoclint.lisp.forms.Place;
import org.pcasedoclint.lisp.forms.Places;

/** One {@code cl-defstruct} form: it makes the type, and defines the functions that go with it. */
final class StructDefinition {
    private static final List<String> OPTIONS =
            List.of(":conc-name", ":constructor", ":copier", ":predicate", ":include", ":type", ":named", ":noinline");
    private static final Symbol TAG_SLOT = Symbol.intern("cl-tag-slot");

    private final Call call;
    private final Interpreter lisp;
    private final Symbol name;
    private final List<Value> options;
    private final Optional<UserType> parent;
    private final Storage storage;
    private final boolean tagged;

    StructDefinition(Call call) {
        this.call = call;
        lisp = call.lisp();
        options = Lists.elements(call.get(0) instanceof Cons ? call.get(0) : Lists.of(call.get(0)));
        if (!(options.remove(0) instanceof Symbol symbol)) {
            throw new Unsupported("a structure whose name is not a symbol");
        }
        name = symbol;
        options.replaceAll(option -> option instanceof Cons ? option : Lists.of(option));
        if (!options.stream().allMatch(option -> OPTIONS.stream().anyMatch(option::isCallOf))) {
            throw new Unsupported("an option of the structure " + name);
        }
        parent = option(":include")
                .map(arguments -> UserTypes.of(lisp)
                        .named(Lists.car(arguments))
                        .orElseThrow(() -> new Unsupported("including the structure " + Lists.car(arguments))));
        storage = option(":type")
                .map(arguments -> arguments.isCallOf("list") ? Storage.LIST : Storage.VECTOR)
                .or(() -> parent.map(UserType::storage))
                .orElse(Storage.STRUCT);
        tagged = parent.map(type -> type.indexOf(TAG_SLOT) == 0)
                .orElse(storage == Storage.STRUCT || option(":named").isPresent());
    }

    Value define() {
        List<Symbol> lineage = new ArrayList<>(List.of(name));
        lineage.addAll(parent.map(UserType::lineage)
                .orElse(storage == Storage.STRUCT ? List.of(Symbol.intern("cl-structure-object")) : List.of()));
        UserType type = new UserType(lineage, storage, slots());
        UserTypes.of(lisp).add(type);
        if (tagged) {
            UserTypes.of(lisp).addTag(tag(), type);
            defineNamed(":predicate", name + "-p", Builtin.anonymous(1, 1, use -> Symbol.of(isInstance(use.get(0)))));
        }
        defineNamed(":copier", "copy-" + name, Symbol.intern("copy-sequence"));
        defineConstructors(type);
        for (int index = tagged ? 1 : 0; index < type.slots().size(); index++) {
            defineAccessor(type.slots().get(index), Fixnum.of(index));
        }
        return name;
    }

    private Optional<Value> option(String keyword) {
        return options.stream()
                .filter(option -> option.isCallOf(keyword))
                .map(Lists::cdr)
                .findFirst();
    }

    private Symbol tag() {
        return storage == Storage.STRUCT && lisp.version().before(V26)
                ? Symbol.intern(UserTypes.OLD_TAG_PREFIX + name)
                : name;
    }

    private List<Slot> slots() {
        List<Slot> slots =
                new ArrayList<>(parent.map(UserType::slots).orElse(tagged ? List.of(slot(TAG_SLOT)) : List.of()));
        for (Value override : Lists.elements(Lists.cdr(option(":include").orElse(NIL)))) {
            Slot changed = slot(override);
            slots.replaceAll(inherited -> inherited.name() == changed.name() ? changed : inherited);
        }
        call.rest(call.get(1) instanceof LispString ? 2 : 1).forEach(description -> slots.add(slot(description)));
        lisp.budget().allocate(8L * slots.size());
        return slots;
    }

    private static Slot slot(Value written) {
        Value description = written instanceof Cons || written == TAG_SLOT ? written : Lists.of(written, NIL);
        List<Value> parts = Lists.elements(description instanceof Cons ? description : Lists.of(description));
        if (!(parts.get(0) instanceof Symbol slotName)) {
            throw new Unsupported("a slot whose name is not a symbol");
        }
        Value list = Lists.from(parts);
        return new Slot(slotName, Lists.nth(1, list), Keywords.of(Lists.elements(Lists.nthcdr(2, list))), list);
    }

    private void defineNamed(String keyword, String usualName, Value definition) {
        Value chosen = option(keyword).filter(Value::isTrue).map(Lists::car).orElse(Symbol.intern(usualName));
        if (chosen.isTrue()) {
            lisp.call("fset", chosen, definition);
        }
    }

    private void defineConstructors(UserType type) {
        Value keywordConstructor = Symbol.intern("make-" + name);
        for (Value option : options) {
            if (option.isCallOf(":constructor") && Lists.nthcdr(2, option).isTrue()) {
                defineConstructor(Lists.nth(1, option), Lists.elements(Lists.nth(2, option)), type);
                keywordConstructor = Lists.nth(1, option) == keywordConstructor ? NIL : keywordConstructor;
            } else if (option.isCallOf(":constructor") && Lists.cdr(option).isTrue()) {
                keywordConstructor = Lists.nth(1, option);
            }
        }
        if (keywordConstructor.isTrue()) {
            List<Value> parameters = new ArrayList<>(List.of(Symbol.intern("&key")));
            type.slots().stream().skip(tagged ? 1 : 0).forEach(slot -> parameters.add(slot.name()));
            defineConstructor(keywordConstructor, parameters, type);
        }
    }

    /** A slot that is no parameter, or an optional one without a default, gets its initial form. */
    private void defineConstructor(Value function, List<Value> parameters, UserType type) {
        Set<Value> variables = new HashSet<>();
        boolean optional = false;
        for (int index = 0; index < parameters.size(); index++) {
            Value parameter = parameters.get(index);
            optional = LambdaList.isMarker(parameter)
                    ? parameter == Symbol.OPTIONAL || parameter.isSymbol("&key")
                    : optional;
            Value variable = parameter instanceof Cons spec ? spec.car() : parameter;
            variables.add(variable instanceof Cons ? Lists.nth(1, variable) : variable);
            if (optional && type.indexOf(parameter) >= 0) {
                parameters.set(
                        index, Lists.of(parameter, initialForm(type.slots().get(type.indexOf(parameter)))));
            }
        }
        List<Value> forms = type.slots().stream()
                .map(slot -> variables.contains(slot.name()) ? slot.name() : initialForm(slot))
                .toList();
        String maker = storage == Storage.LIST
                ? "list"
                : storage == Storage.STRUCT && lisp.version().atLeast(V26) ? "record" : "vector";
        Cons definition =
                ClDefinitions.plainDefinition(Lists.of(Lists.from(parameters), Lists.call(maker, forms)), code -> code);
        lisp.call("fset", function, lisp.closure(definition, call.environment()));
    }

    private Value initialForm(Slot slot) {
        return slot.name() == TAG_SLOT ? Lists.quote(tag()) : Objects.requireNonNull(slot.initialForm());
    }

    private void defineAccessor(Slot slot, Fixnum index) {
        Value prefix =
                option(":conc-name").filter(Value::isTrue).map(Lists::car).orElse(LispString.of(name + "-"));
        Symbol accessor = Symbol.intern((prefix.isNil() ? "" : lisp.printer().princ(prefix)) + slot.name());
        Function<Value, Place> place = instance -> new Places(lisp, call.environment())
                .of(Lists.call(storage == Storage.LIST ? "elt" : "aref", Lists.quote(checked(instance)), index));
        lisp.functions()
                .set(
                        accessor,
                        Builtin.anonymous(1, 1, use -> place.apply(use.get(0)).get()));
        lisp.functions().set(Places.setterName(accessor), Builtin.anonymous(2, 2, use -> {
            if (slot.options().has(":read-only")) {
                throw LispSignal.error(accessor + " is a read-only slot");
            }
            return place.apply(use.get(1)).set(use.get(0));
        }));
    }

    private boolean isInstance(Value value) {
        return UserTypes.of(lisp).lineage(value).contains(name);
    }

    private Value checked(Value instance) {
        if (tagged && !isInstance(instance)) {
            throw lisp.version().atLeast(V25)
                    ? LispSignal.of("wrong-type-argument", name, instance)
                    : LispSignal.error("accessing a non-" + name);
        }
        return instance;
    }
}
