package org.pcasedoclint.lisp;

/** The form reached one of the bounds on evaluation. */
public final class OutOfBudget extends Skip {
    public OutOfBudget(String bound) {
        super("out of budget: " + bound);
    }
}
