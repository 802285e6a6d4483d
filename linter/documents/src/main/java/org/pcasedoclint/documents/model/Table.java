package org.pcasedoclint.documents.model;

import java.util.List;
import org.pcasedoclint.documents.text.MarkedText;
import org.pcasedoclint.documents.text.Span;

/** A table of entries, or a list, whose entries have no heads. */
public record Table(Span span, List<Entry> entries) implements Block {
    public Table {
        entries = List.copyOf(entries);
    }

    @Override
    public List<Entry> children() {
        return entries;
    }

    @Override
    public List<MarkedText> texts() {
        return List.of();
    }
}
