package org.pcasedoclint.documents.html;

import java.util.regex.Pattern;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.Range;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.pcasedoclint.documents.reading.Alignment;
import org.pcasedoclint.documents.reading.Reading;
import org.pcasedoclint.documents.text.MappedText;
import org.pcasedoclint.documents.text.Span;

/** Parsed HTML, and the way from its nodes back to the file. */
final class HtmlPage {
    /** Deeper elements become siblings, as they do in a browser at some depth. */
    private static final int MAX_DEPTH = 100;

    private static final int HEAD_LENGTH = 4000;
    private static final Pattern MAKEINFO = Pattern.compile("(?i)makeinfo|texi2any|texi2html|GNU Texinfo");

    private final Reading reading;
    private final Span whole;
    private final Element root;
    private final boolean fromMakeinfo;

    HtmlPage(Reading reading, Span whole) {
        String html = whole.text();
        Reading.limitMarkup(whole, "<", "tags");
        this.reading = reading;
        this.whole = whole;
        this.root = Parser.htmlParser()
                .setTrackPosition(true)
                .setMaxDepth(MAX_DEPTH)
                .parseInput(html, "");
        this.fromMakeinfo = MAKEINFO.matcher(html)
                .region(0, Math.min(html.length(), HEAD_LENGTH))
                .find();
        root.nodeStream(Comment.class).forEach(comment -> reading.comment(span(comment), comment.getData()));
    }

    Reading reading() {
        return reading;
    }

    Element root() {
        return root;
    }

    boolean isFromMakeinfo() {
        return fromMakeinfo;
    }

    /** Whether the manual starts on another page. */
    boolean isOneNodeOfMany() {
        return fromMakeinfo && root.selectFirst("link[rel=start]:not([href^=#]), link[rel=top]:not([href^=#])") != null;
    }

    /** An element's span runs through its end tag, or to where that is implied. */
    Span span(Node node) {
        Range opening = node.sourceRange();
        int start = offset(opening.startPos());
        int end = offset(
                node instanceof Element element
                        ? Math.max(opening.endPos(), element.endSourceRange().endPos())
                        : opening.endPos());
        return whole.source().span(start, Math.max(start, end));
    }

    private int offset(int position) {
        return Math.min(whole.end(), whole.start() + Math.max(0, position));
    }

    MappedText text(TextNode node) {
        return Alignment.of(node.getWholeText(), span(node));
    }
}
