package org.pcasedoclint.engine;

import org.pcasedoclint.documents.model.Document;
import org.pcasedoclint.documents.model.Format;
import org.pcasedoclint.documents.model.Manual;
import org.pcasedoclint.documents.model.Section;
import org.pcasedoclint.documents.text.SourceText;
import org.pcasedoclint.documents.text.Span;
import org.pcasedoclint.findings.Edit;
import org.pcasedoclint.findings.Location;
import org.pcasedoclint.findings.Place;

/** Turns the spans of the document model into the positions of a result. */
public final class Spans {
    private Spans() {}

    public static Location location(Span span) {
        SourceText source = span.source();
        int last = span.end();
        while (last > span.start() + 1 && source.text().charAt(last - 1) == '\n') {
            last--;
        }
        last = last > span.start() ? source.text().offsetByCodePoints(last, -1) : span.start();
        return new Location(
                source.path().toString(),
                span.line(),
                source.columnAt(span.start()),
                source.lineAt(last),
                source.columnAt(last));
    }

    public static Edit edit(Span replaced, String replacement) {
        SourceText source = replaced.source();
        return new Edit(
                source.path().toString(),
                replaced.line(),
                source.columnAt(replaced.start()),
                source.lineAt(replaced.end()),
                source.columnAt(replaced.end()),
                replacement);
    }

    /** The node, docstring or heading that a span lies in. */
    public static Place place(Document document, Span span) {
        String manual = document.manual().map(Manual::name).orElse("");
        Place found = new Place(Place.Kind.HEADING, manual, "");
        for (Section section : document.sections()) {
            if (section.span().holdsStartOf(span)) {
                found = new Place(kind(document, section), manual, section.name());
            }
        }
        return found;
    }

    private static Place.Kind kind(Document document, Section section) {
        if (document.format() == Format.DOCSTRINGS) {
            return Place.Kind.DOCSTRING;
        }
        return section.nodeName().isPresent() ? Place.Kind.INFO_NODE : Place.Kind.HEADING;
    }
}
