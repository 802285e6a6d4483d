package org.pcasedoclint.lisp.keys;

import static org.pcasedoclint.lisp.keys.Modifier.META;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pcasedoclint.lisp.Cons;
import org.pcasedoclint.lisp.EmacsVersion;
import org.pcasedoclint.lisp.Equality;
import org.pcasedoclint.lisp.Fixnum;
import org.pcasedoclint.lisp.LispArray;
import org.pcasedoclint.lisp.LispSignal;
import org.pcasedoclint.lisp.LispString;
import org.pcasedoclint.lisp.LispVector;
import org.pcasedoclint.lisp.Lists;
import org.pcasedoclint.lisp.Symbol;
import org.pcasedoclint.lisp.Unsupported;
import org.pcasedoclint.lisp.Value;
import org.pcasedoclint.lisp.eval.Call;
import org.pcasedoclint.lisp.eval.Declarations;

/** Sparse keymaps: lists of bindings, perhaps with a prompt and a parent. Menus and full keymaps are unsupported. */
public final class Keymaps {
    private static final Symbol KEYMAP = Symbol.intern("keymap");

    private final Call call;

    private Keymaps(Call call) {
        this.call = call;
    }

    /** Declares the built-ins of this package. */
    public static void declare(Declarations table) {
        Events.declare(table);
        KeyNotation.declare(table);
        table.function(
                "make-sparse-keymap",
                0,
                1,
                call -> call.newList(call.has(0) ? List.of(KEYMAP, call.get(0)) : List.of(KEYMAP)));
        table.function(
                "keymapp",
                1,
                1,
                call -> Symbol.of(new Keymaps(call).asKeymap(call.get(0)).isPresent()));
        table.function(
                "keymap-parent", 1, 1, call -> new Keymaps(call).lastOwnCell().cdr());
        table.function("set-keymap-parent", 2, 2, call -> new Keymaps(call).setParent());
        table.function("copy-keymap", 1, 1, call -> new Keymaps(call).copy(new Keymaps(call).argument(0)));
        table.function("define-key", 3, 3, call -> new Keymaps(call).define()).until(EmacsVersion.V28);
        table.function("define-key", 3, 4, call -> new Keymaps(call).define()).since(EmacsVersion.V29);
        table.function("lookup-key", 2, 3, call -> new Keymaps(call).lookUp());
        table.function("keymap-set", 3, 3, Keymaps::defineByNotation).since(EmacsVersion.V29);
    }

    private static Value defineByNotation(Call call) {
        if (call.get(2) instanceof LispString) {
            throw new Unsupported("binding a keyboard macro with keymap-set");
        }
        return call.lisp().call("define-key", call.get(0), KeyNotation.parseStrictly(call, 1), call.get(2));
    }

    private Optional<Cons> asKeymap(Value value) {
        Value definition = value instanceof Symbol ? call.lisp().functions().resolve(value) : value;
        return definition instanceof Cons list && list.car() == KEYMAP ? Optional.of(list) : Optional.empty();
    }

    private Cons argument(int index) {
        if (call.get(index).isList() && !call.get(index).isCallOf("keymap")) {
            throw new Unsupported("nil or a list of keymaps in place of a keymap");
        }
        return asKeymap(call.get(index)).orElseThrow(() -> LispSignal.wrongType("keymapp", call.get(index)));
    }

    /** The cells of the keymap, from its head up to its parent. */
    private List<Cons> ownCells(Cons keymap) {
        List<Cons> cells = new ArrayList<>(List.of(keymap));
        for (Value tail = keymap.cdr(); tail.isTrue() && !tail.isCallOf("keymap"); tail = Lists.cdr(tail)) {
            call.budget().step();
            if (!(tail instanceof Cons cell) || !isPlain(cell.car())) {
                throw new Unsupported("a keymap that is not a plain sparse one");
            }
            cells.add(cell);
        }
        return cells;
    }

    private static boolean isPlain(Value element) {
        return element instanceof LispString
                || (element instanceof Cons binding
                        && binding.car() != KEYMAP
                        && !binding.cdr().isCallOf("menu-item")
                        && !(binding.cdr() instanceof Cons item && item.car() instanceof LispString));
    }

    private Cons lastOwnCell(Cons keymap) {
        List<Cons> cells = ownCells(keymap);
        return cells.get(cells.size() - 1);
    }

    private Cons lastOwnCell() {
        return lastOwnCell(argument(0));
    }

    private Value setParent() {
        Value parent = call.has(1) ? argument(1) : Symbol.NIL;
        for (Value ancestor = parent;
                ancestor instanceof Cons keymap;
                ancestor = lastOwnCell(keymap).cdr()) {
            call.budget().step();
            if (keymap == argument(0)) {
                throw LispSignal.error("Cyclic keymap inheritance");
            }
        }
        lastOwnCell().setCdr(parent);
        return parent;
    }

    private Value copy(Cons keymap) {
        call.budget().enter();
        try {
            List<Value> elements = new ArrayList<>();
            for (Cons cell : ownCells(keymap)) {
                call.budget().allocate(2);
                elements.add(cell.car() instanceof Cons binding ? copyBinding(binding) : cell.car());
            }
            return Lists.dotted(elements, lastOwnCell(keymap).cdr());
        } finally {
            call.budget().leave();
        }
    }

    private Value copyBinding(Cons binding) {
        return new Cons(
                binding.car(),
                binding.cdr() instanceof Cons inner && inner.car() == KEYMAP ? copy(inner) : binding.cdr());
    }

    private List<Value> events() {
        call.typed(1, LispArray.class, "arrayp");
        List<Value> events = Events.of(call, 1);
        events.replaceAll(event -> event instanceof Cons list ? Events.convert(Lists.elements(list)) : event);
        events.replaceAll(event ->
                event instanceof Symbol symbol ? ModifiedName.ofEvent(symbol).symbol() : event);
        return events;
    }

    /** A keymap holds a meta character as ESC and the plain character. */
    private static List<Value> steps(Value event) {
        if (event instanceof Symbol || !META.isIn(Events.code(event))) {
            return List.of(event);
        }
        return List.of(Fixnum.of(Events.ESCAPE), Fixnum.of(Events.code(event) & ~META.bit));
    }

    private Optional<Cons> ownBinding(Cons keymap, Value event) {
        for (Cons cell : ownCells(keymap)) {
            if (cell.car() instanceof Cons binding && Equality.eq(binding.car(), event)) {
                return Optional.of(binding);
            }
        }
        return Optional.empty();
    }

    private Value define() {
        Cons keymap = argument(0);
        List<Value> path =
                events().stream().flatMap(event -> steps(event).stream()).toList();
        if (call.has(3) || call.get(2) instanceof LispVector) {
            throw new Unsupported("removing a binding, or binding a vector");
        }
        for (int index = 0; index < path.size() - 1; index++) {
            keymap = prefixMap(keymap, path, index);
        }
        return path.isEmpty() ? Symbol.NIL : store(keymap, path.get(path.size() - 1), call.get(2));
    }

    private Cons prefixMap(Cons keymap, List<Value> path, int index) {
        Value bound = ownBinding(keymap, path.get(index)).map(Cons::cdr).orElse(Symbol.NIL);
        Value prefix = bound.isTrue() ? bound : store(keymap, path.get(index), Lists.of(KEYMAP));
        return asKeymap(prefix)
                .orElseThrow(() -> LispSignal.error("Key sequence %s starts with non-prefix key %s"
                        .formatted(
                                KeyNotation.describe(path, call.version()),
                                KeyNotation.describe(path.subList(0, index + 1), call.version()))));
    }

    private Value store(Cons keymap, Value event, Value definition) {
        call.budget().allocate(3);
        ownBinding(keymap, event)
                .ifPresentOrElse(
                        binding -> binding.setCdr(definition),
                        () -> keymap.setCdr(new Cons(new Cons(event, definition), keymap.cdr())));
        return definition;
    }

    /** A sequence that runs past a complete key gives the number of events in that key. */
    private Value lookUp() {
        Value found = argument(0);
        List<Value> events = events();
        if (call.has(2)) {
            throw new Unsupported("default bindings");
        }
        for (int index = 0; index < events.size(); index++) {
            if (asKeymap(found).isEmpty()) {
                return Fixnum.of(index);
            }
            for (Value step : steps(events.get(index))) {
                found = asKeymap(found).map(keymap -> binding(keymap, step)).orElse(Symbol.NIL);
            }
        }
        return found;
    }

    private Value binding(Cons keymap, Value event) {
        List<Value> definitions = new ArrayList<>();
        for (Value ancestor = keymap;
                ancestor instanceof Cons next;
                ancestor = lastOwnCell(next).cdr()) {
            call.budget().step();
            ownBinding(next, event).ifPresent(binding -> definitions.add(binding.cdr()));
        }
        if (definitions.contains(Symbol.T)
                || (definitions.size() > 1 && asKeymap(definitions.get(0)).isPresent())) {
            throw new Unsupported("a binding that is t, or a prefix that a parent keymap has too");
        }
        return definitions.isEmpty() ? Symbol.NIL : definitions.get(0);
    }
}
