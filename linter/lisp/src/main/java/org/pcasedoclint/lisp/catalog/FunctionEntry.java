package org.pcasedoclint.lisp.catalog;

import java.util.List;
import java.util.Optional;
import org.pcasedoclint.lisp.Arity;

/**
 * A function, macro or special form of a real Emacs.
 *
 * @param libraries the features of which one must be loaded first; empty if it is preloaded or autoloaded
 * @param arity what {@code func-arity} says; empty for an autoloaded definition
 * @param arguments the list that {@code C-h f} shows, in lower case, such as {@code (list &optional n)}: the advertised
 *     calling convention, else the usage line, else the real list
 * @param file the library that defines it, such as {@code subr}; empty for a primitive
 */
public record FunctionEntry(
        String name,
        List<String> libraries,
        Kind kind,
        Optional<Arity> arity,
        Optional<String> arguments,
        Optional<String> file,
        Optional<String> aliasOf,
        boolean isCommand,
        boolean isObsolete) {
    /** What the definition is. An alias has the kind of its target. */
    public enum Kind {
        /** A function written in C. */
        PRIMITIVE,
        /** A function written in Lisp. */
        FUNCTION,
        MACRO,
        SPECIAL_FORM,
        /** A prefix command. */
        KEYMAP
    }
}
