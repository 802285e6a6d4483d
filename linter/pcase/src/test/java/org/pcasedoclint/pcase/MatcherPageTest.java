package org.pcasedoclint.pcase;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pcasedoclint.lisp.EmacsVersion;
import org.pcasedoclint.pcase.dialect.PatternHead;
import org.pcasedoclint.pcase.dialect.PcaseMacro;
import org.pcasedoclint.pcase.dialect.Trait;
import org.pcasedoclint.pcase.explain.Explanation;
import org.pcasedoclint.pcase.match.Unspecified;
import org.pcasedoclint.testing.Prerequisites;

/** Keeps docs/matcher.md true. */
class MatcherPageTest {
    private static Stream<String> linesAfter(String heading) throws IOException {
        return Files.readAllLines(Prerequisites.projectRoot().resolve("docs/matcher.md")).stream()
                .dropWhile(line -> !line.startsWith(heading))
                .skip(1);
    }

    private static List<String> rowsBelow(String header) throws IOException {
        return linesAfter(header)
                .skip(1)
                .takeWhile(line -> line.startsWith("|"))
                .toList();
    }

    private static String row(Object... cells) {
        return "| "
                + String.join(" | ", Arrays.stream(cells).map(Object::toString).toList()) + " |";
    }

    private static String rowOf(PatternHead head) {
        String name = head == PatternHead.BACKQUOTE ? "`` ` ``" : "`" + head.symbol() + "`";
        String library = head.library()
                .map(feature -> "`" + feature + "`"
                        + head.atHandSince()
                                .map(version -> ", before " + version.major())
                                .orElse(""))
                .orElse("nothing");
        return row(name, head.since().major(), library);
    }

    @Test
    void listsThePatterns() throws IOException {
        assertEquals(
                Arrays.stream(PatternHead.values()).map(MatcherPageTest::rowOf).toList(), rowsBelow("| Pattern |"));
    }

    @Test
    void listsTheMacros() throws IOException {
        assertEquals(
                Arrays.stream(PcaseMacro.values())
                        .map(macro ->
                                row("`" + macro.symbol() + "`", macro.since().major()))
                        .toList(),
                rowsBelow("| Macro |"));
    }

    @Test
    void listsTheTraits() throws IOException {
        assertEquals(
                Arrays.stream(Trait.values())
                        .map(trait -> row(trait.since().major(), trait.description(), "`" + trait + "`"))
                        .toList(),
                rowsBelow("| Since | Behaviour |"));
    }

    @Test
    void showsAFormForEachThingThatIsUnspecified() throws IOException {
        List<String[]> rows = rowsBelow("| Reason |").stream()
                .map(line -> line.split(" ?\\| ?", -1))
                .toList();
        assertEquals(
                Arrays.stream(Unspecified.values())
                        .map(Unspecified::description)
                        .toList(),
                rows.stream().map(cells -> cells[1]).toList());
        for (String[] cells : rows) {
            String form = cells[2].replaceAll("^`+ ?| ?`+$", "");
            assertEquals("unsupported: unspecified: " + cells[1], Evaluation.of(EmacsVersion.NEWEST, form), form);
        }
    }

    @Test
    void showsWhatMatchPrints() throws IOException {
        assertEquals(
                Explanation.of("`(add ,(and n (pred integerp)) ,m)", "(add 1.5 2)", EmacsVersion.NEWEST)
                        .lines(),
                linesAfter("$ pcase-doclint match")
                        .takeWhile(line -> !line.equals("```"))
                        .toList());
    }
}
