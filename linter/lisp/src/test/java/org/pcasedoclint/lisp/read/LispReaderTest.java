package org.pcasedoclint.lisp.read;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pcasedoclint.lisp.Lists;
import org.pcasedoclint.lisp.eval.LargeStack;

class LispReaderTest {
    @Test
    void givesThePlaceOfEverySubDatum() {
        String text = "x ; comment\n (a 'b [1] . \"s\")";
        Syntax list = new LispReader(text, 1).read();
        assertEquals(Syntax.Kind.DOTTED_LIST, list.kind());
        assertEquals(
                List.of("a", "'b", "[1]", "\"s\""),
                list.children().stream()
                        .map(child -> text.substring(child.start(), child.end()))
                        .toList());
        Syntax quoted = list.find(Lists.nth(1, list.value())).orElseThrow();
        assertEquals(text.indexOf('\''), quoted.start());
        assertEquals(text.indexOf('b'), quoted.children().get(1).start());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            ; nothing     | NO_DATUM          | 9
            (a ])         | STRAY_CLOSE       | 3
            (a (b (c)     | UNCLOSED_LIST     | 3
            (a "b\\")     | OPEN_STRING       | 3
            (a . b c)     | MISPLACED_DOT     | 3
            (?ab)         | BAD_CHARACTER     | 1
            "a\\u12"      | BAD_ESCAPE        | 2
            "\\C-%"       | BAD_ESCAPE        | 1
            (#z)          | BAD_HASH          | 1
            #1=#1#        | BAD_HASH          | 0
            (a #<buffer>) | UNREADABLE_OBJECT | 3
            """)
    void namesTheCauseAndPlaceOfAnError(String text, SyntaxError.Kind kind, int offset) {
        SyntaxError error = assertThrows(SyntaxError.class, () -> LispReader.readValue(text));
        assertEquals(kind, error.kind());
        assertEquals(offset, error.offset());
    }

    @ParameterizedTest
    @ValueSource(strings = {"(", "[", "'", "#s(", "#1=", "`,"})
    void refusesNestingPastItsLimit(String opener) {
        SyntaxError error = LargeStack.call(
                () -> assertThrows(SyntaxError.class, () -> LispReader.readValue(opener.repeat(200_000))));
        assertEquals(SyntaxError.Kind.TOO_DEEP, error.kind());
    }

    @Test
    void readsNestingUpToItsLimit() {
        String text = "(".repeat(LispReader.MAX_DEPTH) + "a" + ")".repeat(LispReader.MAX_DEPTH);
        assertEquals(text.length(), new LispReader(text).read().end());
    }

    @Test
    void refusesLabelsThatStandForTooMuch() {
        StringBuilder doubling = new StringBuilder("(#0=(a)");
        for (int label = 1; label < 60; label++) {
            doubling.append(" #%d=(#%d# #%d#)".formatted(label, label - 1, label - 1));
        }
        SyntaxError error = assertThrows(SyntaxError.class, () -> LispReader.readValue(doubling + ")"));
        assertEquals(SyntaxError.Kind.TOO_LARGE, error.kind());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "#x", "0."})
    void refusesAMillionDigits(String prefix) {
        SyntaxError error = assertThrows(SyntaxError.class, () -> LispReader.readValue(prefix + "7".repeat(1_000_000)));
        assertEquals(SyntaxError.Kind.TOO_LARGE, error.kind());
    }

    @Test
    void mapsTheCharactersOfAStringToTheSource() {
        String text = "x \"a\\\n\\x41\\ \\\"\" y";
        StringLiteral literal = StringLiteral.at(text, 2);
        assertEquals("aA\"", literal.value().text());
        assertEquals("\\x41", text.substring(literal.sourceStart(1), literal.sourceEnd(1)));
        assertEquals(" y", text.substring(literal.end()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(a ?) ?\\( \")\" ; )\n b\\))",
                "#'(a)",
                "`[,@a]",
                "#s(a 1)",
                "#1=(a . #1#)",
                "#&3\"a\"",
                "#xFF",
                "?\\C-;",
                "a?",
                "#(\"a\")"
            })
    void skipsExactlyWhatItReads(String datum) {
        LispReader reader = new LispReader(datum + " next");
        reader.skip();
        assertEquals(datum.length(), reader.offset());
        assertEquals(datum.length(), new LispReader(datum + " next").read().end());
    }
}
