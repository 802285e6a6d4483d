package org.pcasedoclint.documents.model;

import org.pcasedoclint.documents.text.MarkedText;
import org.pcasedoclint.documents.text.Span;

/**
 * How a definition shows its use.
 *
 * @param arguments as readers see them, with no parentheses around the whole: {@code (pattern list) body…}
 */
public record Signature(Kind kind, String name, Span nameSpan, MarkedText arguments, Origin origin) {
    /** What the documentation says that the name is. */
    public enum Kind {
        FUNCTION,
        COMMAND,
        MACRO,
        SPECIAL_FORM,
        /** Made by {@code pcase-defmacro}. */
        PATTERN,
        VARIABLE,
        OTHER
    }

    /** Where the arguments are written. */
    public enum Origin {
        /** A line of a manual, such as {@code @defun}. */
        DEFINITION_LINE,
        /** The {@code (fn ...)} line that ends a docstring. */
        USAGE_LINE,
        /** The source's own list, which Help shows when there is no usage line. */
        LAMBDA_LIST
    }

    /** Whether it is of Lisp that takes arguments, and not of a variable or another language. */
    public boolean isCallable() {
        return kind != Kind.VARIABLE && kind != Kind.OTHER;
    }
}
