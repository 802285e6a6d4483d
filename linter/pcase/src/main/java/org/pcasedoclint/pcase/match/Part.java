package org.pcasedoclint.pcase.match;

import java.util.function.Supplier;
import org.pcasedoclint.lisp.Value;
import org.pcasedoclint.pcase.pattern.Pattern;

/** A sub-pattern, and how to get the piece of the value that it meets. The piece is fetched when its turn comes. */
record Part(Pattern pattern, Supplier<Value> piece) {
    static Part of(Pattern pattern, Value piece) {
        return new Part(pattern, () -> piece);
    }
}
