package org.pcasedoclint.documents;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.pcasedoclint.documents.model.Block;
import org.pcasedoclint.documents.model.Document;
import org.pcasedoclint.documents.model.Section;
import org.pcasedoclint.documents.text.Mark;
import org.pcasedoclint.documents.text.MarkedText;
import org.pcasedoclint.documents.text.Span;

/** Damages samples of every format, and checks what each reader promises of any text. */
final class Mutations {
    private static final List<String> TOKENS = List.of(
            "\n",
            "\n\n",
            " ",
            "    ",
            "\t",
            "(",
            ")",
            "[",
            "]",
            "{",
            "}",
            "\"",
            "'",
            "`",
            "‘",
            "’",
            "\\",
            "\\\\=",
            "@",
            "@end ",
            "@item ",
            "@footnote{",
            "@tab ",
            "@c ",
            "@@ -1 +1 @@\n",
            "> ",
            "+",
            "- ",
            "* ",
            "=",
            "~",
            "|",
            ": ",
            "#+",
            "<",
            ">",
            "</",
            "&",
            "```\n",
            "\037\n",
            "\r",
            "\0",
            ";",
            "=>",
            "😀",
            "1: ",
            ",");
    private static final int MOST_EDITS = 12;
    private static final int LONGEST_PIECE = 60;

    static final List<String> SAMPLES =
            List.of("a.texi", "a.el", "a.info", "a.html", "a.md", "a.org", "a.txt", "a.eml");

    private Mutations() {}

    static String sample(String name) {
        try (InputStream content = Objects.requireNonNull(Mutations.class.getResourceAsStream("samples/" + name))) {
            return new String(content.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static String mutate(String sample, Random random) {
        StringBuilder text = new StringBuilder(sample);
        for (int edits = 1 + random.nextInt(MOST_EDITS); edits > 0; edits--) {
            int start = random.nextInt(text.length() + 1);
            int end = Math.min(text.length(), start + random.nextInt(LONGEST_PIECE));
            switch (random.nextInt(8)) {
                case 0, 1 -> text.delete(start, end);
                case 2, 3 -> text.insert(random.nextInt(text.length() + 1), text.substring(start, end));
                case 4 -> text.setLength(random.nextInt(4) == 0 ? start : text.length());
                default -> text.insert(start, TOKENS.get(random.nextInt(TOKENS.size())));
            }
        }
        return text.toString();
    }

    static void assertEverythingLiesInTheFile(Document document) {
        Stream.Builder<Span> spans = Stream.builder();
        Stream.Builder<MarkedText> texts = Stream.builder();
        document.remarks().forEach(remark -> spans.add(remark.span()));
        document.directives().forEach(directive -> spans.add(directive.span()));
        for (Section section : document.sections()) {
            spans.add(section.span());
            section.title().ifPresent(texts);
            section.nodeName().ifPresent(texts);
        }
        for (Block block : document.find(Block.class)) {
            spans.add(block.span());
            block.texts().forEach(texts);
        }
        texts.build().forEach(text -> {
            spans.add(text.span());
            for (Mark mark : text.marks()) {
                assertTrue(
                        0 <= mark.start()
                                && mark.start() < mark.end()
                                && mark.end() <= text.text().length(),
                        mark::toString);
                spans.add(mark.written()).add(text.span(mark.start(), mark.end()));
            }
        });
        spans.build()
                .forEach(span -> assertTrue(
                        span.source().equals(document.source())
                                && 0 <= span.start()
                                && span.start() <= span.end()
                                && span.end() <= span.source().text().length(),
                        span::toString));
    }
}
