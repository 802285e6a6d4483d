package org.pcasedoclint.lisp.keys;

import static org.pcasedoclint.lisp.keys.Modifier.ALT;
import static org.pcasedoclint.lisp.keys.Modifier.CONTROL;
import static org.pcasedoclint.lisp.keys.Modifier.HYPER;
import static org.pcasedoclint.lisp.keys.Modifier.META;
import static org.pcasedoclint.lisp.keys.Modifier.SHIFT;
import static org.pcasedoclint.lisp.keys.Modifier.SUPER;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.pcasedoclint.lisp.Cons;
import org.pcasedoclint.lisp.Fixnum;
import org.pcasedoclint.lisp.LispString;
import org.pcasedoclint.lisp.Symbol;
import org.pcasedoclint.lisp.Unsupported;
import org.pcasedoclint.lisp.Value;
import org.pcasedoclint.lisp.eval.Call;
import org.pcasedoclint.lisp.eval.Declarations;
import org.pcasedoclint.lisp.regexp.CaseTable;

/** Takes input events apart and puts them together. */
final class Events {
    static final int ESCAPE = 27;
    static final int CONTROL_MASK = 0x1f;

    private static final int ABOVE_MODIFIERS = META.bit << 1;

    /** Emacs keeps the parts of a name here once it has parsed it, and {@code event-basic-type} looks nowhere else. */
    private static final String ELEMENTS = "event-symbol-elements";

    private Events() {}

    static void declare(Declarations table) {
        table.function("event-modifiers", 1, 1, Events::modifiers);
        table.function("event-basic-type", 1, 1, Events::basicType);
        table.function("event-convert-list", 1, 1, call -> convert(call.list(0)));
        table.function("listify-key-sequence", 1, 1, call -> call.newList(of(call, 0)));
    }

    /** The events of a key sequence. In a unibyte string, the top bit stands for meta. */
    static List<Value> of(Call call, int index) {
        List<Value> events = call.sequence(index);
        if (call.get(index) instanceof LispString string) {
            for (int place = 0; place < string.length(); place++) {
                int code = string.charAt(place);
                if (code >= 0x80 && string.isMultibyte()) {
                    throw new Unsupported("a key sequence in a multibyte string");
                }
                events.set(place, Fixnum.of(code < 0x80 ? code : (code & 0x7f) | META.bit));
            }
        }
        return events;
    }

    /** The code of a character event, modifiers included. */
    static int code(Value event) {
        if (event instanceof Fixnum code && code.value() >= 0 && code.value() < ABOVE_MODIFIERS) {
            return (int) code.value();
        }
        throw new Unsupported("the event " + event);
    }

    static int character(int code) {
        return code & LispString.MAX_CHAR;
    }

    /** Whether ASCII has a control character for this one. */
    static boolean hasControlForm(int character) {
        return (character >= '@' && character <= '_') || (character >= 'a' && character <= 'z');
    }

    static Value convert(List<Value> parts) {
        Set<Modifier> modifiers = EnumSet.noneOf(Modifier.class);
        for (Value part : parts.subList(0, Math.max(0, parts.size() - 1))) {
            modifiers.add(Arrays.stream(Modifier.values())
                    .filter(modifier -> part.isSymbol(modifier.lispName()))
                    .findFirst()
                    .orElseThrow(() -> new Unsupported("the modifier " + part)));
        }
        Value base = parts.isEmpty() ? Symbol.NIL : parts.get(parts.size() - 1);
        if (base instanceof Symbol symbol && symbol.name().length() != 1) {
            return new ModifiedName(modifiers, symbol.name()).symbol();
        }
        int character = base instanceof Symbol symbol ? symbol.name().charAt(0) : code(base);
        if (character < ' ' || character >= 0x7f || !Modifier.OF_KEYS.containsAll(modifiers)) {
            throw new Unsupported("modifiers on the event " + base);
        }
        return Fixnum.of(withModifiers(character, new ModifiedName(modifiers, "").bits()));
    }

    private static int withModifiers(int character, int bits) {
        if (SHIFT.isIn(bits) && Character.isLowerCase(character)) {
            return withModifiers(Character.toUpperCase(character), bits & ~SHIFT.bit);
        }
        if (CONTROL.isIn(bits) && hasControlForm(character)) {
            return (character & CONTROL_MASK)
                    | (bits & ~CONTROL.bit)
                    | (Character.isUpperCase(character) ? SHIFT.bit : 0);
        }
        return character | bits;
    }

    private static Value type(Call call) {
        return call.get(0) instanceof Cons event ? event.car() : call.get(0);
    }

    private static Value modifiers(Call call) {
        if (type(call) instanceof Symbol symbol) {
            ModifiedName named = ModifiedName.ofEvent(symbol);
            List<Value> names = new ArrayList<>();
            named.modifiers().stream()
                    .sorted(Comparator.comparingInt(modifier -> -modifier.bit))
                    .forEach(modifier -> names.add(Symbol.intern(modifier.lispName())));
            if (named.base().matches("mouse-[0-9]") && Modifier.OF_KEYS.containsAll(named.modifiers())) {
                names.add(Symbol.intern("click"));
            }
            Value list = call.newList(names);
            call.lisp().properties().put(symbol, ELEMENTS, new Cons(Symbol.intern(named.base()), list));
            return list;
        }
        int code = code(type(call));
        int all =
                code | (character(code) < ' ' ? CONTROL.bit : 0) | (CaseTable.isUpper(character(code)) ? SHIFT.bit : 0);
        return call.newList(Stream.of(ALT, SUPER, HYPER, SHIFT, CONTROL, META)
                .filter(modifier -> modifier.isIn(all))
                .map(modifier -> Symbol.intern(modifier.lispName()))
                .toList());
    }

    private static Value basicType(Call call) {
        if (type(call) instanceof Symbol symbol) {
            if (call.lisp().properties().get(symbol, ELEMENTS) instanceof Cons elements) {
                return elements.car();
            }
            throw new Unsupported("whether Emacs has met the event " + symbol + " yet");
        }
        int character = character(code(type(call)));
        return Fixnum.of(CaseTable.downcase(character < ' ' ? character + '@' : character));
    }
}
