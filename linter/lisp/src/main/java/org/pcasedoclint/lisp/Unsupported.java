package org.pcasedoclint.lisp;

/** The form needs something that this evaluator lacks, or whose outcome it does not know. */
public final class Unsupported extends Skip {
    /** The reason names what is lacking, such as "function current-time". */
    public Unsupported(String reason) {
        super(reason);
    }
}
