package org.pcasedoclint.documents.reading;

import org.pcasedoclint.documents.text.Span;

/** Ends the reading of a file that is too large or too deep to be a document. */
public final class LimitException extends RuntimeException {
    private final transient Span span;
    private final String reason;

    public LimitException(Span span, String reason) {
        super(reason, null, false, false);
        this.span = span;
        this.reason = reason;
    }

    public Span span() {
        return span;
    }

    public String reason() {
        return reason;
    }
}
