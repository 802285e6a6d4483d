package org.pcasedoclint.lisp;

import java.util.Arrays;
import java.util.List;

/** A record, whose first slot is its type; or one of the other objects that are written as a row of slots. */
public final class LispRecord implements Value {
    /** What the slots make up, with the brackets that it is written in. */
    public enum Kind {
        RECORD("#s(", ")"),
        FUNCTION("#[", "]"),
        CHAR_TABLE("#^[", "]"),
        SUB_CHAR_TABLE("#^^[", "]");

        final String opener;
        final String closer;

        Kind(String opener, String closer) {
            this.opener = opener;
            this.closer = closer;
        }
    }

    private final Kind kind;
    private final Value[] slots;

    public LispRecord(List<? extends Value> slots) {
        this(Kind.RECORD, slots);
    }

    public LispRecord(Kind kind, List<? extends Value> slots) {
        this.kind = kind;
        this.slots = slots.toArray(new Value[0]);
    }

    public Kind kind() {
        return kind;
    }

    /** A view of the slots, which writes through. */
    public List<Value> slots() {
        return Arrays.asList(slots);
    }

    @Override
    public String toString() {
        return Printer.describe(this);
    }
}
