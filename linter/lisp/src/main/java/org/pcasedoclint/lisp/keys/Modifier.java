package org.pcasedoclint.lisp.keys;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A modifier of an event, in the order of the prefixes in the event's name. */
enum Modifier {
    ALT("A-", 22),
    CONTROL("C-", 26),
    HYPER("H-", 24),
    META("M-", 27),
    SHIFT("S-", 25),
    SUPER("s-", 23),
    DOUBLE("double-", 4),
    TRIPLE("triple-", 5),
    DOWN("down-", 1),
    DRAG("drag-", 2);

    /** The modifiers that a character can have. */
    static final List<Modifier> OF_KEYS = List.of(ALT, CONTROL, HYPER, META, SHIFT, SUPER);

    final String prefix;
    final int bit;

    Modifier(String prefix, int position) {
        this.prefix = prefix;
        this.bit = 1 << position;
    }

    /** The modifier whose prefix stands at that place in the name, with something after it. */
    static Optional<Modifier> prefixAt(String name, int start, List<Modifier> candidates) {
        return candidates.stream()
                .filter(modifier ->
                        name.startsWith(modifier.prefix, start) && name.length() > start + modifier.prefix.length())
                .findFirst();
    }

    boolean isIn(int code) {
        return (code & bit) != 0;
    }

    String lispName() {
        return name().toLowerCase(Locale.ROOT);
    }
}
