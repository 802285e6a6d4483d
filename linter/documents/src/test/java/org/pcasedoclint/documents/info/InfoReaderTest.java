package org.pcasedoclint.documents.info;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pcasedoclint.documents.Sketch;
import org.pcasedoclint.documents.model.Document;

class InfoReaderTest {
    private static final String MANUAL = """
            This is fruit.info, produced by makeinfo.
            \037
            File: fruit.info,  Node: Peeling,  Up: Top

            2.1 Peeling ‘fruit’
            ===================

               A “rind” is hard (*note Rinds::, and *note the knives: (tools)Knife.).

            * Menu:

            * Rinds::    Hard
                         ones.

             -- Macro: peel fruit &optional knife
                      board
             -- Special Form: peel* fruit
                 Peels FRUIT:

                 ‘(ripe X)’
                 ‘_ (any)’
                      Ripe ones.

                           (peel 'a)
                                ⇒ "A"

               • First.

            Aside
            -----
            \037
            Tag Table:
            Node: Peeling\17760
            """;

    @Test
    void recoversWhatTheTexinfoHad() {
        assertEquals(List.of("2 Peeling"), Sketch.outline("fruit.info", MANUAL));
        assertEquals("""
                A “t{rind}” is hard (r{Rinds|see Rinds}, and r{(tools)Knife|see the knives}).
                MACRO peel fruit &optional knife¶board | SPECIAL_FORM peel* fruit
                  Peels m{FRUIT}:
                  Table
                    Entry c{(ripe m{X})} | c{_p{ (any)}}
                      Ripe ones.
                      UNSTATED: (peel 'a)¶     g{⇒} "A"
                Table
                  Entry
                    First.
                Heading Aside
                """, Sketch.of("fruit.info", MANUAL));
    }

    @Test
    void anExampleAfterADefinitionIsCodeThoughItLinesUpWithTheText() {
        assertEquals(
                "FUNCTION f\n  (It is the only one.)\n  UNSTATED: (f¶      1)\n",
                Sketch.of("a.info", " -- Function: f\n     (It is the only one.)\n\n     (f\n           1)\n"));
    }

    @Test
    void aFunctionOfCIsNoLispFunction() {
        assertEquals("OTHER peel (int N)\n", Sketch.of("a.info", " -- Function: enum rind *peel (int N)\n"));
    }

    @Test
    void eachNumberedSectionOfPlainTextWasANode() {
        Document document = Sketch.read("a.txt", "1.1 Pits\n========\n\n -- Function: f\n     Text.\n");
        assertEquals("Pits", document.sections().get(0).nodeName().orElseThrow().text());
    }

    @Test
    void readsPlainTextInAscii() {
        assertEquals("""
                FUNCTION f x
                  It's like c{'m{VAL}} or c{(g 'a)}.
                  UNSTATED: (f 1) g{↦} (g=>h 1)¶g{⊣} out¶g{⇒} 2¶g{error→} No
                """, Sketch.of("fruit.txt", """
                 -- Function: f x
                     It's like ''VAL' or '(g 'a)'.

                          (f 1) ==> (g=>h 1)
                          -| out
                          => 2
                          error-> No
                """));
    }
}
