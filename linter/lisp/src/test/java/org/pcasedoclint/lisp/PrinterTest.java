package org.pcasedoclint.lisp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.pcasedoclint.lisp.EmacsVersion.V30;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pcasedoclint.lisp.read.LispReader;

class PrinterTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            V26 | '(a.b #'c)          | (quote (a\\.b (function c)))
            V28 | '(a.b #'c)          | '(a\\.b #'c)
            V29 | '(a.b #'c)          | '(a.b #'c)
            V25 | #s(hash-table)      | #s(hash-table size 65 test eql rehash-size 1.5 rehash-threshold 0.8 data ())
            """)
    void printsAsThatVersionDoes(EmacsVersion version, String text, String printed) {
        assertEquals(printed, Printer.of(version).prin1(LispReader.readValue(text)));
    }

    @Test
    void givesUpOnACircularListButCanDescribeIt() {
        Value circular = LispReader.readValue("#1=(a . #1#)");
        assertThrows(OutOfBudget.class, () -> Printer.of(V30).prin1(circular));
        assertEquals("(a a a...", Printer.of(V30).abbreviate(circular, 6));
    }
}
