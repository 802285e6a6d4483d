package org.pcasedoclint.documents.text;

/** A stretch of a file, markup included; the end is exclusive. */
public record Span(SourceText source, int start, int end) {
    public String text() {
        return source.text().substring(start, end);
    }

    public int line() {
        return source.lineAt(start);
    }

    /** From the start of this span to the end of a later one. */
    public Span through(Span last) {
        return new Span(source, start, Math.max(end, last.end));
    }

    /** Whether the other span starts inside this one. */
    public boolean holdsStartOf(Span other) {
        return source.equals(other.source) && start <= other.start && other.start < Math.max(end, start + 1);
    }

    /** The empty span before this one, where text can be inserted. */
    public Span atStart() {
        return new Span(source, start, start);
    }

    /** The empty span after this one. */
    public Span atEnd() {
        return new Span(source, end, end);
    }
}
