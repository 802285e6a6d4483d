package org.pcasedoclint.engine;

/** The user asked for something that cannot be done. The message names the cause and is all that they see. */
public final class UsageException extends RuntimeException {
    public UsageException(String message) {
        super(message);
    }

    public UsageException(String message, Throwable cause) {
        super(message, cause);
    }
}
