package org.pcasedoclint.lisp.cl;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pcasedoclint.lisp.Opaque;
import org.pcasedoclint.lisp.Symbol;
import org.pcasedoclint.lisp.Value;
import org.pcasedoclint.lisp.builtins.Keywords;

/**
 * A structure or class that Lisp has defined.
 *
 * @param lineage its name, and then those of its ancestors, the most specific first
 *
 */
record UserType(List<Symbol> lineage, Storage storage, List<Slot> slots) implements Opaque {
    /** What instances are made of. */
    enum Storage {
        /** A record whose first slot is the name; before Emacs 26, a vector with a tag. */
        STRUCT,
        LIST,
        VECTOR,
        /** A record whose first slot is this type. */
        OBJECT
    }

    /** A null initial form leaves the slot of an object unbound. The tag of an instance is a slot too. */
    record Slot(Symbol name, @Nullable Value initialForm, Keywords options, Value description) {}

    Symbol name() {
        return lineage.get(0);
    }

    @Override
    public Symbol type() {
        return name();
    }

    /** The position of the slot in an instance, or -1. */
    int indexOf(Value slotName) {
        return slots.stream().map(slot -> (Value) slot.name()).toList().indexOf(slotName);
    }
}
