package org.pcasedoclint.documents.model;

import org.pcasedoclint.documents.text.Span;

/** Something that a reader met and carried on from. */
public record Remark(Kind kind, Span span, String message) {
    /** Whether text was lost. */
    public enum Kind {
        /** Nothing that matters was lost, as with a missing include. */
        NOTICE,
        /** The file cannot be read as it is meant. */
        PROBLEM
    }
}
