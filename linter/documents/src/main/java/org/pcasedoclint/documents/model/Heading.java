package org.pcasedoclint.documents.model;

import java.util.List;
import org.pcasedoclint.documents.text.MarkedText;
import org.pcasedoclint.documents.text.Span;

/** A heading that starts no section of its own. */
public record Heading(Span span, MarkedText content) implements Block {
    @Override
    public List<Block> children() {
        return List.of();
    }

    @Override
    public List<MarkedText> texts() {
        return List.of(content);
    }
}
