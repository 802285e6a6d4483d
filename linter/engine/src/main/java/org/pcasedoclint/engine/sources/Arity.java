package org.pcasedoclint.engine.sources;

import java.util.OptionalInt;

/**
 * How many arguments a call may have.
 *
 * @param max empty if there is no limit
 */
public record Arity(int min, OptionalInt max) {
    public static Arity between(int min, int max) {
        return new Arity(min, OptionalInt.of(max));
    }

    public static Arity atLeast(int min) {
        return new Arity(min, OptionalInt.empty());
    }

    public boolean allows(int count) {
        return count >= min && count <= max.orElse(count);
    }

    /** Such as "1 argument", "2 to 3 arguments" or "at least 1 argument". */
    public String describe() {
        int last = max.orElse(min);
        String noun = last == 1 && min == 1 ? " argument" : " arguments";
        if (max.isEmpty()) {
            return min == 0 ? "any number of arguments" : "at least " + min + noun;
        }
        return (min == last ? "" : min + " to ") + (last == 0 ? "no" : last) + noun;
    }
}
