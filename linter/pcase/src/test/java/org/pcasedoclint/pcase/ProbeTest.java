package org.pcasedoclint.pcase;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pcasedoclint.lisp.EmacsVersion;
import org.pcasedoclint.lisp.eval.Interpreter;
import org.pcasedoclint.lisp.read.LispReader;
import org.pcasedoclint.pcase.pattern.Fault;

class ProbeTest {
    private static MatchVerdict match(Probe probe, String pattern, String value) {
        return probe.match(LispReader.readValue(pattern), LispReader.readValue(value));
    }

    private static MatchVerdict match(int version, String pattern, String value) {
        return match(new Probe(EmacsVersion.of(version).orElseThrow()), pattern, value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        30 | (seq a b) | [1 2] | {a=1, b=2}
        28 | (or `(l ,a) `(r ,b)) | (r 1) | {a=nil, b=1}
        27 | (or `(l ,a) `(r ,b)) | (r 1) | {b=1}
        30 | (or a b) | 1 | {a=1}
        """)
    void givesTheBindingsInSourceOrder(int version, String pattern, String value, String bindings) {
        assertEquals(
                bindings,
                assertInstanceOf(MatchVerdict.Matched.class, match(version, pattern, value))
                        .bindings()
                        .toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        30 | (wobble a) | UNKNOWN_HEAD | (wobble a)
        27 | (and a (cl-type list)) | NEWER_HEAD | (cl-type list)
        30 | `(a ,@rest) | MALFORMED | ,@rest
        30 | ,a | MALFORMED | ,a
        26 | `(1.5) | MALFORMED | 1.5
        30 | (or 1 [2]) | BAD_ATOM | [2]
        30 | (and nil (let a)) | MALFORMED | (let a)
        30 | (or a) | SHORT_OR | (or a)
        """)
    void pointsAtTheFault(int version, String pattern, Fault.Kind kind, String part) {
        MatchVerdict.Invalid invalid = assertInstanceOf(MatchVerdict.Invalid.class, match(version, pattern, "1"));
        assertEquals(kind, invalid.part().fault().kind());
        assertEquals(
                LispReader.readValue(part).toString(), invalid.part().source().toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        30 | 3 | 3.0 | NoMatch
        30 | `(,(pred zerop)) | (elk) | Signals
        30 | (or (pred stringp) (pred zerop)) | elk | Signals
        30 | (or (pred zerop) 'hen 'elk) | elk | Undecided
        30 | (or (pred consp) (and (pred zerop) `(,_))) | elk | Undecided
        24 | nil | nil | Undecided
        """)
    void tellsASignalFromWhatEmacsMayDrop(int version, String pattern, String value, String verdict) {
        assertEquals(verdict, match(version, pattern, value).getClass().getSimpleName());
    }

    @Test
    void seesTheDefinitionsOfItsInterpreter() {
        Interpreter lisp = Pcase.interpreter(EmacsVersion.V30);
        Evaluation.in(lisp, "(pcase-defmacro above (limit) `(pred (< ,limit)))");
        assertInstanceOf(MatchVerdict.Matched.class, match(new Probe(lisp), "(above 1)", "2"));
        assertInstanceOf(MatchVerdict.NoMatch.class, match(new Probe(lisp), "(above 3)", "2"));
    }
}
