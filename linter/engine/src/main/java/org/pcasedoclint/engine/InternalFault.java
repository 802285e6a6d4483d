package org.pcasedoclint.engine;

/** A fault of our own, with what we were doing when it happened. */
public final class InternalFault extends RuntimeException {
    public InternalFault(String activity, Throwable cause) {
        super(activity + ": " + cause, cause);
    }
}
