package org.pcasedoclint.documents.markdown;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.SourceSpan;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.pcasedoclint.documents.layout.CapitalsMarker;
import org.pcasedoclint.documents.reading.Alignment;
import org.pcasedoclint.documents.reading.Reading;
import org.pcasedoclint.documents.reading.Spaces;
import org.pcasedoclint.documents.reading.TextAssembler;
import org.pcasedoclint.documents.text.MappedText;
import org.pcasedoclint.documents.text.Mark;
import org.pcasedoclint.documents.text.MarkedText;
import org.pcasedoclint.documents.text.SourceText;
import org.pcasedoclint.documents.text.Span;

/** Turns the inline nodes of a block into text and marks. */
final class MarkdownText {
    private static final Map<String, Mark.Kind> TAGS = Map.of(
            "code",
            Mark.Kind.CODE,
            "var",
            Mark.Kind.METAVARIABLE,
            "kbd",
            Mark.Kind.LITERAL,
            "samp",
            Mark.Kind.LITERAL,
            "dfn",
            Mark.Kind.TERM);

    private record OpenTag(int start, Span written) {}

    private final Reading reading;
    private final TextAssembler output;
    private final Map<String, OpenTag> openTags = new HashMap<>();
    private int lastEnd;

    private MarkdownText(Reading reading, int start) {
        this.reading = reading;
        this.output = new TextAssembler(reading, start);
        this.lastEnd = start;
    }

    static MarkedText of(Reading reading, Node block) {
        MarkdownText text =
                new MarkdownText(reading, span(reading.source(), block).start());
        text.addChildren(block);
        return CapitalsMarker.inProse(reading, Spaces.trim(text.output.build()));
    }

    /** A node without a place of its own, such as an empty cell, lies at the start of its parent. */
    static Span span(SourceText source, Node node) {
        List<SourceSpan> lines = node.getSourceSpans();
        if (lines.isEmpty()) {
            int start = node.getParent() == null
                    ? 0
                    : span(source, node.getParent()).start();
            return source.span(start, start);
        }
        SourceSpan last = lines.get(lines.size() - 1);
        int end = Math.min(source.text().length(), last.getInputIndex() + last.getLength());
        return source.span(Math.min(end, lines.get(0).getInputIndex()), end);
    }

    /** Hands the content of an HTML comment to the reading, which keeps it if it is a directive. */
    static void noteComment(Reading reading, Span written, String html) {
        int end = html.indexOf("-->");
        int start = html.indexOf("<!--") + "<!--".length();
        if (html.stripLeading().startsWith("<!--") && start <= end) {
            reading.comment(written, html.substring(start, end));
        }
    }

    private void addChildren(Node parent) {
        for (Node child = parent.getFirstChild(); child != null; child = child.getNext()) {
            if (child instanceof SoftLineBreak || child instanceof HardLineBreak) {
                output.substitute("\n", reading.source().span(lastEnd, lastEnd));
            } else if (!(child instanceof Image)) {
                Span written = span(reading.source(), child);
                reading.enter(written);
                add(child, written);
                reading.leave();
                lastEnd = written.end();
            }
        }
    }

    private void add(Node node, Span written) {
        int start = output.length();
        if (node instanceof Text text) {
            append(text.getLiteral(), written);
        } else if (node instanceof Code code) {
            addCode(code, written);
            output.mark(Mark.Kind.CODE, start, "code", written);
        } else if (node instanceof HtmlInline html) {
            addTag(html.getLiteral(), written);
        } else {
            addChildren(node);
        }
        if (node instanceof Link link) {
            output.refer(link.getDestination(), start, "link", written);
        } else if (node instanceof Emphasis || node instanceof StrongEmphasis) {
            output.mark(Mark.Kind.EMPHASIS, start, "emphasis", written);
        }
    }

    /** Code that runs over a line end has a space in its place, so its characters are not all found in the file. */
    private void addCode(Code code, Span written) {
        int inside = written.text().indexOf(code.getLiteral(), 1);
        if (inside < 0) {
            output.substitute(code.getLiteral(), written);
        } else {
            output.copy(
                    written.start() + inside,
                    written.start() + inside + code.getLiteral().length());
        }
    }

    private void append(String decoded, Span written) {
        MappedText text = Alignment.of(decoded, written);
        output.append(text, 0, text.text().length());
    }

    private void addTag(String html, Span written) {
        noteComment(reading, written, html);
        String name = html.replaceAll("[</>]", "").toLowerCase(Locale.ROOT);
        Mark.Kind kind = TAGS.get(name);
        OpenTag open = openTags.remove(name);
        if (name.strip().equals("br")) {
            output.substitute("\n", written);
        } else if (kind != null && !html.startsWith("</")) {
            openTags.put(name, new OpenTag(output.length(), written));
        } else if (kind != null && open != null) {
            output.mark(kind, open.start(), name, open.written().through(written));
        }
    }
}
