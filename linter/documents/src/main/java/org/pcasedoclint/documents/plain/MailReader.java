package org.pcasedoclint.documents.plain;

import java.util.List;
import org.pcasedoclint.documents.layout.Flow;
import org.pcasedoclint.documents.layout.LispText;
import org.pcasedoclint.documents.model.Block;
import org.pcasedoclint.documents.model.CodeBlock;
import org.pcasedoclint.documents.model.Document;
import org.pcasedoclint.documents.model.Format;
import org.pcasedoclint.documents.model.Heading;
import org.pcasedoclint.documents.reading.Reading;
import org.pcasedoclint.documents.reading.Spaces;
import org.pcasedoclint.documents.text.MappedText;
import org.pcasedoclint.documents.text.MarkedText;
import org.pcasedoclint.documents.text.SourceText;

/** Reads a mail or a diff: its own text, what it quotes, and the new side of its hunks. */
public final class MailReader {
    private MailReader() {}

    public static Document read(SourceText source, ExcerptReader excerpts) {
        Reading reading = new Reading(source);
        reading.markAsExcerpt();
        Flow flow = new Flow();
        Hunks hunks = new Hunks(reading, excerpts, flow);
        for (MailParts.Part part : MailParts.of(reading)) {
            part.subject().ifPresent(subject -> flow.addSection(new Heading(subject, MarkedText.plain(subject)), 0));
            for (MailPassage passage : MailPassages.of(reading, part.body())) {
                switch (passage.kind()) {
                    case OWN -> TextReader.addBlocks(reading, passage.text(), flow);
                    case QUOTED -> flow.addAll(quotation(reading, passage.text()));
                    case HUNK -> hunks.add(passage);
                }
            }
        }
        return reading.finish(Format.MAIL, flow.sections(reading));
    }

    /** Whoever quotes leaves lines out anywhere, so code that does not balance has been cut. */
    private static List<Block> quotation(Reading reading, MappedText text) {
        Flow quoted = new Flow();
        TextReader.addBlocks(reading, text, quoted);
        int first = Spaces.skip(text.text(), 0, text.text().length());
        List<Block> blocks = new Edges(text.span(
                        first, Spaces.trimEnd(text.text(), first, text.text().length())))
                .trim(quoted.blocks());
        blocks.replaceAll(block -> block instanceof CodeBlock code
                        && !LispText.isBalanced(code.content().text())
                ? new CodeBlock(code.span(), code.content(), code.language(), true)
                : block);
        return blocks;
    }
}
