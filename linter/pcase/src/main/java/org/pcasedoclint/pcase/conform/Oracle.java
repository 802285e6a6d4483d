package org.pcasedoclint.pcase.conform;

import java.util.List;

/** An Emacs to compare with. */
@FunctionalInterface
public interface Oracle {
    /** What starts the line of a form that signals; the error symbol follows. */
    String ERROR = "error: ";

    /**
     * Evaluates the forms in order, and gives for each the printed value or the error. The list ends before a form on
     * which Emacs hung or died, and what was defined is then lost.
     */
    List<String> evaluate(List<String> forms);
}
