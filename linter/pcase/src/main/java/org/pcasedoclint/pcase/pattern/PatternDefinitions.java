package org.pcasedoclint.pcase.pattern;

import java.util.Optional;
import org.pcasedoclint.lisp.Cons;
import org.pcasedoclint.lisp.Value;

/**
 * What a running Emacs knows beyond its dialect. The defaults are those of one with every library loaded and nothing
 * run.
 */
public interface PatternDefinitions {
    PatternDefinitions NONE = new PatternDefinitions() {};

    default boolean isLoaded(String library) {
        return true;
    }

    /** What the form stands for, if its head is a pattern macro. Throws what the macro signals. */
    default Optional<Value> expand(Cons form) {
        return Optional.empty();
    }

    /** Signals if the pattern names a slot or an {@code rx} form that does not exist. */
    default void verify(Pattern.Extension pattern) {}
}
