package org.pcasedoclint.documents.text;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Text without its markup, beside the marks that the markup made. Line breaks stay as the author set them, and letter
 * case as written: {@code @var{x}} gives "x", and X in a docstring "X".
 *
 * @param marks by start, the outer before the inner
 */
public record MarkedText(MappedText mapped, List<Mark> marks) {
    private static final Comparator<Mark> OUTER_FIRST =
            Comparator.comparingInt(Mark::start).thenComparingInt(mark -> -mark.end());

    public MarkedText {
        Mark[] sorted = marks.toArray(new Mark[0]);
        Arrays.sort(sorted, OUTER_FIRST);
        marks = List.of(sorted);
    }

    public static MarkedText plain(Span span) {
        return new MarkedText(MappedText.of(span), List.of());
    }

    public String text() {
        return mapped.text();
    }

    public String text(Mark mark) {
        return text().substring(mark.start(), mark.end());
    }

    public Span span() {
        return mapped.span();
    }

    public Span span(int start, int end) {
        return mapped.span(start, end);
    }

    public List<Mark> marks(Mark.Kind kind) {
        return marks.stream().filter(mark -> mark.kind() == kind).toList();
    }

    public boolean isMarked(int offset, Mark.Kind kind) {
        for (Mark mark : marks) {
            if (mark.start() > offset) {
                break;
            }
            if (mark.kind() == kind && mark.covers(offset)) {
                return true;
            }
        }
        return false;
    }

    /** A part of the text, with the marks that reach into it cut to fit. */
    public MarkedText slice(int start, int end) {
        List<Mark> inside = marks.stream()
                .filter(mark -> mark.start() < end && start < mark.end())
                .map(mark -> new Mark(
                        mark.kind(),
                        Math.max(mark.start(), start) - start,
                        Math.min(mark.end(), end) - start,
                        mark.markup(),
                        mark.written(),
                        mark.target()))
                .toList();
        return new MarkedText(mapped.slice(start, end), inside);
    }

    public MarkedText slice(Mark mark) {
        return slice(mark.start(), mark.end());
    }
}
