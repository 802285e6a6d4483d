package org.pcasedoclint.documents.html;

import java.util.List;
import org.pcasedoclint.documents.layout.Flow;
import org.pcasedoclint.documents.layout.Listings;
import org.pcasedoclint.documents.model.Block;
import org.pcasedoclint.documents.model.Document;
import org.pcasedoclint.documents.model.Format;
import org.pcasedoclint.documents.reading.Reading;
import org.pcasedoclint.documents.text.SourceText;
import org.pcasedoclint.documents.text.Span;

/** Reads a web page. */
public final class HtmlReader {
    private HtmlReader() {}

    public static Document read(SourceText source) {
        Reading reading = new Reading(source);
        Span whole = source.whole();
        HtmlPage page = new HtmlPage(reading, whole);
        if (page.isOneNodeOfMany()) {
            reading.markAsExcerpt();
        }
        Flow flow = new HtmlBlocks(page, new Listings(reading)).read();
        return reading.finish(Format.HTML, page.isFromMakeinfo() ? flow.nodes(reading) : flow.sections(reading));
    }

    /** The blocks of HTML that stands in a document of another format. */
    public static List<Block> readEmbedded(Reading reading, Listings listings, Span html) {
        return new HtmlBlocks(new HtmlPage(reading, html), listings).read().blocks();
    }
}
