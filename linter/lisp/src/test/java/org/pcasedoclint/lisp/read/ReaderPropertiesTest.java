package org.pcasedoclint.lisp.read;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Consumer;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.pcasedoclint.lisp.Cons;
import org.pcasedoclint.lisp.EmacsVersion;
import org.pcasedoclint.lisp.Equality;
import org.pcasedoclint.lisp.Flonum;
import org.pcasedoclint.lisp.LispInteger;
import org.pcasedoclint.lisp.LispString;
import org.pcasedoclint.lisp.LispVector;
import org.pcasedoclint.lisp.Lists;
import org.pcasedoclint.lisp.Printer;
import org.pcasedoclint.lisp.Symbol;
import org.pcasedoclint.lisp.Value;

class ReaderPropertiesTest {
    private static final List<String> PIECES = List.of(
            "(",
            ")",
            "[",
            "]",
            " ",
            ".",
            "'",
            "`",
            ",",
            "@",
            "\"",
            "\\",
            "?",
            ";",
            "\n",
            "#",
            "#s(",
            "#1=",
            "#1#",
            "#&",
            "#^",
            "#@",
            "#(",
            "hash-table",
            "data",
            "size",
            "a",
            "1",
            "8",
            "-",
            "e",
            "x",
            "r",
            "u",
            "N{",
            "}",
            "C-",
            "M-",
            "^",
            "é",
            "😀");

    @Property(seed = "1", tries = 500)
    void readsBackWhatIsPrinted(@ForAll("values") Value value, @ForAll EmacsVersion version) {
        String printed = Printer.of(version).prin1(value);
        assertTrue(Equality.equal(value, LispReader.readValue(printed)), printed);
    }

    @Property(seed = "1", tries = 5_000)
    void meetsAnyTextWithADatumOrASyntaxError(@ForAll("scrambledLisp") String text) {
        assertTrue(endOrErrorOffset(text, LispReader::read) <= text.length());
        assertTrue(endOrErrorOffset(text, LispReader::skip) <= text.length());
    }

    private static int endOrErrorOffset(String text, Consumer<LispReader> move) {
        LispReader reader = new LispReader(text);
        try {
            move.accept(reader);
            return reader.offset();
        } catch (SyntaxError error) {
            return error.offset();
        }
    }

    @Provide
    Arbitrary<String> scrambledLisp() {
        return Arbitraries.of(PIECES).list().ofMaxSize(12).map(pieces -> String.join("", pieces));
    }

    @Provide
    Arbitrary<Value> values() {
        Arbitrary<Value> atoms = Arbitraries.oneOf(
                Arbitraries.bigIntegers().map(LispInteger::of),
                Arbitraries.longs()
                        .map(Double::longBitsToDouble)
                        .filter(Double::isFinite)
                        .map(Flonum::new),
                scrambledLisp().map(Symbol::intern),
                scrambledLisp().map(LispString::of));
        return Arbitraries.recursive(
                () -> atoms,
                parts -> Arbitraries.oneOf(
                        atoms,
                        parts.list().ofMaxSize(3).map(Lists::from),
                        parts.list().ofMaxSize(3).map(LispVector::new),
                        parts.tuple2().map(pair -> new Cons(pair.get1(), pair.get2()))),
                3);
    }
}
