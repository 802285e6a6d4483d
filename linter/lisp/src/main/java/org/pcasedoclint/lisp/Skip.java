package org.pcasedoclint.lisp;

/** We cannot tell what Emacs would do. Lisp code cannot catch this, and it must never become a finding. */
public abstract sealed class Skip extends RuntimeException permits Unsupported, OutOfBudget {
    private final String reason;

    Skip(String reason) {
        super(reason, null, false, false);
        this.reason = reason;
    }

    public String reason() {
        return reason;
    }
}
