package org.pcasedoclint.documents.model;

import java.util.List;
import org.pcasedoclint.documents.text.MarkedText;
import org.pcasedoclint.documents.text.Span;

/**
 * One row of a table or item of a list.
 *
 * @param heads what the body describes, one for each {@code @item} and {@code @itemx}; where the table sets its heads
 *     as code, a code mark covers each
 */
public record Entry(Span span, List<MarkedText> heads, List<Block> body) implements Block {
    public Entry {
        heads = List.copyOf(heads);
        body = List.copyOf(body);
    }

    @Override
    public List<Block> children() {
        return body;
    }

    @Override
    public List<MarkedText> texts() {
        return heads;
    }
}
