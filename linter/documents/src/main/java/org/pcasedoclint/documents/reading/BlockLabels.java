package org.pcasedoclint.documents.reading;

import java.util.Locale;
import org.pcasedoclint.documents.model.CodeBlock.Language;
import org.pcasedoclint.documents.model.Signature;

/** What the words mean that authors put on blocks and definitions. */
public final class BlockLabels {
    private BlockLabels() {}

    /** The language that a label such as "emacs-lisp" names. */
    public static Language language(String label) {
        return switch (label.toLowerCase(Locale.ROOT)) {
            case "elisp", "emacs-lisp", "emacslisp", "emacs_lisp", "emacs", "el", "lisp-interaction", "ielm" ->
                Language.EMACS_LISP;
            case "lisp" -> Language.LISP;
            case "", "text", "txt", "plain", "plaintext", "none", "nil", "default", "fallback", "example" ->
                Language.UNSTATED;
            default -> Language.OTHER;
        };
    }

    /** The kind that the category of a definition, such as "Special Form", names. */
    public static Signature.Kind kind(String category) {
        return switch (Spaces.collapse(category).toLowerCase(Locale.ROOT)) {
            case "function" -> Signature.Kind.FUNCTION;
            case "command", "interactive command" -> Signature.Kind.COMMAND;
            case "macro" -> Signature.Kind.MACRO;
            case "special form" -> Signature.Kind.SPECIAL_FORM;
            case "pattern", "pcase pattern" -> Signature.Kind.PATTERN;
            case "variable", "user option", "option", "constant" -> Signature.Kind.VARIABLE;
            default -> Signature.Kind.OTHER;
        };
    }
}
