package org.pcasedoclint.documents;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.pcasedoclint.documents.model.Document;
import org.pcasedoclint.documents.model.Paragraph;

class LimitsTest {
    private static final int MILLION = 1_000_000;

    private static final long LARGE_STACK = 64L << 20;

    private static Document read(String name, String text) throws InterruptedException, ExecutionException {
        FutureTask<Document> reading = new FutureTask<>(() -> Sketch.read(name, text));
        new Thread(null, reading, "reader", LARGE_STACK).start();
        return reading.get();
    }

    static Stream<Arguments> hostileFiles() {
        return Stream.of(
                Arguments.of("a.texi", "{".repeat(MILLION), "1,000 levels"),
                Arguments.of("a.texi", "@table @code\n@item a\n".repeat(1001), "1,000 levels"),
                Arguments.of(
                        "a.texi", "@xref{".repeat(900) + "a".repeat(MILLION) + "}".repeat(900), "nested or left open"),
                Arguments.of("a.info", "‘".repeat(MILLION), "nested or left open"),
                Arguments.of("a.texi", "@a ".repeat(MILLION), "500,000 commands"),
                Arguments.of("a.texi", "a\n\n".repeat(MILLION), "500,000 blocks"),
                Arguments.of("a.texi", "@macro a\n@a\n@end macro\n@a", "expands into itself"),
                Arguments.of("a.texi", "@set a @value{b}\n@set b @value{a}\n@value{a}", "expands into itself"),
                Arguments.of(
                        "a.texi",
                        "@macro a{x}\n\\x\\\\x\\\n@end macro\n" + "@a{".repeat(40) + "b" + "}".repeat(40),
                        "64 MB"),
                Arguments.of("a.texi", "@include /a\n".repeat(5001), "5,000 includes"),
                Arguments.of("a.el", "(progn ".repeat(2000), "1,000 levels"),
                Arguments.of("a.el", "(".repeat(200_000), "not closed"),
                Arguments.of("a.el", "(defun f () \"" + "a".repeat(3 * MILLION) + "\")", "2 MB"),
                Arguments.of("a.el", "(defun f () \"" + "- ".repeat(2000) + "a\")", "nested"),
                Arguments.of("a.org", "- ".repeat(2000) + "a", "nested"),
                Arguments.of("a.md", "*a* ".repeat(MILLION), "500,000"),
                Arguments.of("a.html", "<b>".repeat(MILLION), "500,000 tags"));
    }

    @ParameterizedTest(name = "{index}: {0}, {2}")
    @MethodSource("hostileFiles")
    void endsInOneShortProblem(String name, String text, String cause) throws InterruptedException, ExecutionException {
        List<String> remarks = Sketch.remarks(read(name, text));
        assertEquals(1, remarks.size());
        assertTrue(remarks.get(0).startsWith("PROBLEM") && remarks.get(0).contains(cause), remarks.get(0));
    }

    @Test
    void aFloodOfFaultsGivesFewMessages() {
        assertEquals(10, Sketch.read("a.texi", "}".repeat(1000)).remarks().size());
    }

    @Test
    void nestingWithinTheLimitIsRead() throws InterruptedException, ExecutionException {
        Document document = read("a.texi", "@code{".repeat(900) + "a" + "}".repeat(900));
        assertEquals(List.of(), document.remarks());
        assertEquals(
                900, document.find(Paragraph.class).get(0).content().marks().size());
    }
}
