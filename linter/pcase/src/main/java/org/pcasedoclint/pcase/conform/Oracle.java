package org.pcasedoclint.pcase.conform;

import java.util.List;

/** An Emacs to compare with. */
@FunctionalInterface
public interface Oracle {
    /** Evaluates the forms in order, and gives for each the printed value, or "error: " and the error symbol. */
    List<String> evaluate(List<String> forms);
}
