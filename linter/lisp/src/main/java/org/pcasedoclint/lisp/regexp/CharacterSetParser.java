package org.pcasedoclint.lisp.regexp;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Parses what follows an opening square bracket. */
final class CharacterSetParser {
    private static final String UNCLOSED = "Unmatched [ or [^";

    private final RegexpCursor cursor;
    private final List<CharacterSet.Range> ranges = new ArrayList<>();
    private final Set<NamedClass> classes = EnumSet.noneOf(NamedClass.class);

    CharacterSetParser(RegexpCursor cursor) {
        this.cursor = cursor;
    }

    CharacterSet parse() {
        boolean negated = cursor.skip("^");
        do {
            if (cursor.sees("[:") && cursor.seesClassEnd(2)) {
                namedClass();
            } else {
                range();
            }
        } while (!cursor.skip("]"));
        return new CharacterSet(negated, ranges, classes);
    }

    private void namedClass() {
        cursor.skip("[:");
        StringBuilder name = new StringBuilder();
        while (!cursor.skip(":]")) {
            name.append((char) Math.min(cursor.next(UNCLOSED), Character.MAX_VALUE));
        }
        classes.add(NamedClass.named(name.toString())
                .orElseThrow(() -> RegexpCursor.invalid("Invalid character class name")));
    }

    private void range() {
        int first = cursor.next(UNCLOSED);
        boolean hasLast = !cursor.sees("-]") && cursor.skip("-");
        int last = hasLast ? cursor.next("Premature end of regular expression") : first;
        ranges.add(new CharacterSet.Range(first, last));
    }
}
