package org.pcasedoclint.rules.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pcasedoclint.documents.text.MappedText;
import org.pcasedoclint.documents.text.Mark;
import org.pcasedoclint.documents.text.MarkedText;
import org.pcasedoclint.documents.text.SourceText;
import org.pcasedoclint.documents.text.Span;

class SentenceTest {
    private static Span whole(String text) {
        return new SourceText(Path.of("notes.txt"), text).span(0, text.length());
    }

    private static List<Sentence> split(String text) {
        return Sentence.split(MarkedText.plain(whole(text)));
    }

    @Test
    void endsAtAStopButNotAtAnAbbreviationOrDots() {
        assertEquals(
                List.of("Try one, e.g. this... or that.", "(It helps.)", "Really"),
                split("Try one, e.g. this... or that.  (It helps.)\nReally").stream()
                        .map(sentence -> sentence.span().text())
                        .toList());
    }

    @Test
    void codeNeitherEndsNorNegatesASentence() {
        Span span = whole("Use (not . a) here.");
        Mark code = new Mark(Mark.Kind.CODE, 4, 13, "code", span, "");
        List<Sentence> sentences = Sentence.split(new MarkedText(MappedText.of(span), List.of(code)));
        assertEquals(1, sentences.size());
        assertEquals(List.of("(not . a)"), sentences.get(0).code());
        assertFalse(sentences.get(0).isNegated());
        assertTrue(split("It doesn't match.").get(0).isNegated());
    }
}
