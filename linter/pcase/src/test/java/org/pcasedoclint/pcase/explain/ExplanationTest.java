package org.pcasedoclint.pcase.explain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pcasedoclint.lisp.EmacsVersion;

class ExplanationTest {
    private static List<String> lines(String pattern, String value) {
        return Explanation.of(pattern, value, EmacsVersion.V30).lines();
    }

    @Test
    void givesTheBindingsTheStepsAndTheVersionsThatDiffer() {
        assertEquals("""
            Matches in Emacs 30.

              x = 1.5

            Steps:
              ok    (or 1 `[,x ,x])  one branch must match
              FAIL    1              [1.5 1.5] is not equal to 1
              else    `[,x ,x]       goes back to try this branch
              ok      `[,x ,x]       [1.5 1.5] is a vector of length 2
              ok        x            binds x to 1.5
              ok        x            1.5 is eql to the value that x has already

            In other versions:
              24        invalid: a vector in a template needs Emacs 25
              25 to 27  no match""", String.join("\n", lines("(or 1 `[,x ,x])", "[1.5 1.5]")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        `(1 1 1) | (1 2 1) | ~    ^ 2 is not equal to 1~
        `(,a ,b) | (1) | ~      ^ the list has no element for this~
        `(,a) | (1 2) | ~    ^ the list should end here, but goes on with (2)~
        (app (+ 1) 1) | 1 | ~           ^ 2 is not equal to 1~
        (and and and 1.5) | 1 | ~             ^^^ a float is no pattern unless it is quoted~
        (app car x) | 1 | ~         ^ the code that gives this part its value signals~
        """)
    void pointsAtThePartThatFails(String pattern, String value, String pointer) {
        assertEquals(
                List.of("  " + pattern, "  " + pointer), lines(pattern, value).subList(2, 4));
    }

    @Test
    void pointsIntoAPatternOfSeveralLines() {
        assertEquals(
                List.of("  (and n", "       (pred stringp)", "       ^^^^^^^^^^^^^^ does not hold for 1", "       m)"),
                lines("(and n\n     (pred stringp)\n     m)", "1").subList(2, 6));
    }

    @Test
    void warnsOfAQuotedValue() {
        assertTrue(
                lines("'owl", "'owl").stream().anyMatch(line -> line.startsWith("The value is read, not evaluated")));
    }

    @Test
    void cutsALongAccountShort() {
        List<String> lines = lines("(and" + " (or _ _)".repeat(10) + " 2)", "1");
        assertTrue(lines.size() < 220 && lines.stream().anyMatch(line -> line.matches(" {2}and \\d+ more")));
    }

    @ParameterizedTest
    @CsvSource({"(a, 1, the pattern cannot", "a, 1 2, the value cannot be read: it is more", "a, '', the value cannot"})
    void saysWhichTextCannotBeRead(String pattern, String value, String start) {
        String message = assertThrows(Explanation.Unreadable.class, () -> lines(pattern, value))
                .getMessage();
        assertTrue(message.startsWith(start), message);
    }
}
