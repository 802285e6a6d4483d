package org.pcasedoclint.documents.docstrings;

import java.util.Optional;
import org.pcasedoclint.documents.model.Signature;

/**
 * A form that defines something and may document it.
 *
 * @param before what stands between the name and the docstring
 * @param formsBefore how many forms those are
 */
record DocstringDefiner(Signature.Kind kind, Before before, int formsBefore) {
    /** What stands between the name and the docstring. */
    enum Before {
        LAMBDA_LIST,
        /** Any qualifiers, then a lambda list. */
        METHOD_HEAD,
        /** Forms that say nothing about arguments. */
        OTHER_FORMS
    }

    static Optional<DocstringDefiner> named(String head) {
        return Optional.ofNullable(
                switch (head) {
                    case "defun",
                            "defsubst",
                            "cl-defun",
                            "cl-defsubst",
                            "defun*",
                            "defsubst*",
                            "define-inline",
                            "cl-defgeneric",
                            "iter-defun",
                            "cl-iter-defun" -> new DocstringDefiner(Signature.Kind.FUNCTION, Before.LAMBDA_LIST, 1);
                    case "defmacro", "cl-defmacro", "defmacro*" ->
                        new DocstringDefiner(Signature.Kind.MACRO, Before.LAMBDA_LIST, 1);
                    case "pcase-defmacro" -> new DocstringDefiner(Signature.Kind.PATTERN, Before.LAMBDA_LIST, 1);
                    case "cl-defmethod" -> new DocstringDefiner(Signature.Kind.FUNCTION, Before.METHOD_HEAD, 1);
                    case "cl-deftype" -> new DocstringDefiner(Signature.Kind.OTHER, Before.LAMBDA_LIST, 1);
                    case "defvar", "defvar-local", "defconst", "defcustom", "defvaralias" ->
                        new DocstringDefiner(Signature.Kind.VARIABLE, Before.OTHER_FORMS, 1);
                    case "defalias" -> new DocstringDefiner(Signature.Kind.FUNCTION, Before.OTHER_FORMS, 1);
                    case "define-minor-mode", "cl-defstruct", "oclosure-define" -> other(0);
                    case "defface", "defgroup", "define-widget" -> other(1);
                    case "define-derived-mode", "defclass" -> other(2);
                    default -> null;
                });
    }

    private static DocstringDefiner other(int formsBefore) {
        return new DocstringDefiner(Signature.Kind.OTHER, Before.OTHER_FORMS, formsBefore);
    }

    /** Whether the forms inside such a form still define things for the whole file. */
    static boolean isWrapper(String head) {
        return switch (head) {
            case "progn",
                    "prog1",
                    "eval-and-compile",
                    "eval-when-compile",
                    "cl-eval-when",
                    "with-no-warnings",
                    "with-suppressed-warnings",
                    "with-eval-after-load",
                    "when",
                    "unless",
                    "if",
                    "static-if",
                    "let",
                    "let*",
                    "cl-macrolet",
                    "cl-flet",
                    "cl-labels",
                    "condition-case",
                    "ignore-errors" -> true;
            default -> false;
        };
    }

    /** A method adds to the docstring of its generic function, and a bare {@code defvar} only declares. */
    boolean needsDocstring() {
        return before == Before.LAMBDA_LIST && kind != Signature.Kind.OTHER;
    }
}
