package org.pcasedoclint.documents.model;

import java.util.List;
import org.pcasedoclint.documents.text.MarkedText;
import org.pcasedoclint.documents.text.Span;

/**
 * The documentation of a function, macro, variable or pattern. For a docstring the span starts where the defining form
 * does, and the body is empty if the form has no docstring.
 *
 * @param signatures at least one; several when they share the body, as with {@code @defunx}
 */
public record Definition(Span span, List<Signature> signatures, List<Block> body) implements Block {
    public Definition {
        signatures = List.copyOf(signatures);
        body = List.copyOf(body);
    }

    /** The first signature, which names the definition. */
    public Signature signature() {
        return signatures.get(0);
    }

    @Override
    public List<Block> children() {
        return body;
    }

    @Override
    public List<MarkedText> texts() {
        return signatures.stream().map(Signature::arguments).toList();
    }
}
