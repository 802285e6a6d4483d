package org.pcasedoclint.documents.plain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pcasedoclint.documents.Sketch;
import org.pcasedoclint.documents.model.Document;

class TextReaderTest {
    private static String sketch(String text) {
        return Sketch.of("a.txt", text);
    }

    @Test
    void findsCodeThatIsFlushWithTheProse() {
        assertEquals("""
                Sorting
                Sorting takes a list and gives you another one
                UNSTATED: (sort-all (list 2 1)¶#'<)¶;; => (1 2)
                (This remark is no code.)¶(car x) is no block either, since words follow it.
                """, sketch("""
                Sorting
                Sorting takes a list and gives you another one
                (sort-all (list 2 1)
                #'<)
                ;; => (1 2)
                (This remark is no code.)
                (car x) is no block either, since words follow it.
                """));
    }

    @Test
    void takesOffLineNumbersButNotThoseOfAList() {
        String text = " 9: (f\n10:  1)\n=> 2\n\n1. (f) is one of the things\n2. (g) is one of the others\n";
        assertTrue(sketch(text).startsWith("UNSTATED: (f¶ 1)¶=> 2\nTable\n"), sketch(text));
        assertEquals("1:5 (f", Sketch.place(Sketch.read("a.txt", text), "(f"));
    }

    @Test
    void noBreakSpacesIndentToo() {
        assertEquals(
                "It goes like this:\nUNSTATED: (f¶\u00A01)\n",
                sketch("It goes like this:\n\u00A0\n\u00A0\u00A0(f\n\u00A0\u00A0\u00A01)\n"));
    }

    @Test
    void otherLanguagesAreNoProse() {
        assertEquals(
                "In other languages, where a = b is no test, you write\nOTHER: fn peel(rind: Rind) {¶peel xs = xs¶}\n",
                sketch(
                        "In other languages, where a = b is no test, you write\nfn peel(rind: Rind) {\npeel xs = xs\n}\n"));
    }

    @Test
    void codeMayFollowAnUnfinishedSentenceButAnAsideIsPartOfIt() {
        String lead = "To see which of them applies you might write";
        assertEquals(
                lead + "\nUNSTATED: ;; One way¶(sieve 5¶(_ 1))\n", sketch(lead + "\n;; One way\n(sieve 5\n(_ 1))\n"));
        assertEquals(lead + "¶(or not)\n", sketch(lead + "\n(or not)\n"));
    }

    @Test
    void wordsInsideAFormDoNotEndItButASentenceDoes() {
        assertEquals(
                "UNSTATED: (defun f ()¶\"Do it all now.\"¶for each one do)\n",
                sketch("(defun f ()\n\"Do it all now.\"\nfor each one do)\n"));
        assertEquals("UNSTATED: (f (g)\nThat was all of it.\n", sketch("(f (g)\nThat was all of it.\n"));
    }

    @Test
    void takesCodeOutOfABox() {
        assertEquals(
                "UNSTATED: (f¶ 1)\nIt is a quotation.\n",
                sketch("  ,----\n  | (f\n  |  1)\n  `----\n,---- [ Help ]\n| It is a quotation.\n`----\n"));
    }

    @Test
    void underlinesAndHashesMakeHeadings() {
        assertEquals(List.of("2 Fruit", "1 Pits"), Sketch.outline("a.txt", "Fruit\n=====\n\nText.\n\n# Pits\n"));
    }

    @Test
    void codeWhoseLinesHaveRunTogetherIsCut() {
        assertEquals("UNSTATED cut: (f ;; first (g))\n", sketch("(f ;; first (g))\n"));
        assertEquals("UNSTATED cut: (f) ;=> 1 (g) ;=> 2\n", sketch("(f) ;=> 1 (g) ;=> 2\n"));
        assertEquals("UNSTATED cut: (f ;; last 1)\n", sketch("(f ;; last 1)\n"));
        assertEquals("UNSTATED cut: (f) -| a -| b\n", sketch("(f) -| a -| b\n"));
        assertEquals("UNSTATED: (f) ;=> (1 2)\n", sketch("(f) ;=> (1 2)\n"));
    }

    @Test
    void aThreadOnOneLineIsNotRead() {
        Document document = Sketch.read("a.txt", "She said > +(f the > +the) and more. ".repeat(10));
        assertEquals(List.of(), document.sections());
        assertEquals(
                List.of("NOTICE 1: the line breaks of this text are lost; such lines are not read"),
                Sketch.remarks(document));
    }
}
