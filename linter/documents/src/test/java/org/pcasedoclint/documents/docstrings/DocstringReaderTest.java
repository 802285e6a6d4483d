package org.pcasedoclint.documents.docstrings;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pcasedoclint.documents.Sketch;
import org.pcasedoclint.documents.model.Document;

class DocstringReaderTest {
    private static String sketch(String text) {
        return Sketch.of("a.el", text);
    }

    private static String body(String docstring) {
        return sketch("(defvar v nil \"" + docstring + "\")")
                .substring("VARIABLE v\n".length())
                .replaceAll("(?m)^  ", "");
    }

    @Test
    void findsDefinitionsInsideWrappersButNotInsideFunctions() {
        assertEquals("""
                FUNCTION outer a &optional b
                MACRO wrapped &rest body
                  Wraps.
                PATTERN ` qpat
                FUNCTION (setf size) (x string) new
                  Sets.
                VARIABLE limit
                  Bounds.
                OTHER other-name
                  Stands in.
                """, sketch("""
                (defun outer (a ; first
                              &optional b) (defun inner ()) ?\\( "no docstring")
                (eval-and-compile (when t (defmacro wrapped (&rest body) "Wraps." nil)))
                (pcase-defmacro \\` (qpat) nil)
                (cl-defmethod (setf size) :after ((x string) new) "Sets." nil)
                (cl-defmethod size ((x list)) 0)
                (defvar declared)
                (defcustom limit "a value" "Bounds." :type 'string)
                (defalias 'other-name #'outer "Stands in.")
                """));
    }

    @Test
    void showsTheArgumentsThatHelpShows() {
        assertEquals("""
                MACRO one (m{A} m{LIST}) m{BODY}...
                  One.
                MACRO two m{X}
                  Two.
                FUNCTION three a
                  Three.
                FUNCTION four a
                """, sketch("""
                (defmacro one (&rest all) "One.
                \\n(fn (A LIST) BODY...)")
                (defmacro two (&rest all) "Two.

                \\(fn X)")
                (defun three (a &optional old) "Three.

                (fn B)" (declare (pure t) (advertised-calling-convention (a) "25.1")))
                (defun four (a b))
                (set-advertised-calling-convention 'four '(a) "25.1")
                """));
    }

    @Test
    void marksQuotesKeysAndReferences() {
        assertEquals(
                "Like c{car}, c{cdr} or c{`(,a)}; it's l{M-x undo} in Info node r{(elisp)Two Words|(elisp) Two¶Words}.\n",
                body("Like `car', ‘cdr’ or \\\\=`(,a); it's \\\\<a-map>\\\\[undo] in Info node `(elisp) Two\nWords'."));
    }

    @Test
    void marksCapitalsButNotArticlesKeysOrStrings() {
        assertEquals(
                "A m{PAT1}, m{ARGn} and m{EXP}s, the m{N}th m{FILE-NAME} as I type C-x with c{(f \"NO\" m{A})} (see m{B}).\n",
                body("A PAT1, ARGn and EXPs, the Nth FILE-NAME as I type C-x with `(f \\\"NO\\\" A)' (see B)."));
    }

    @Test
    void readsTablesLaidOutWithTabsOrSpaces() {
        assertEquals("""
                A sieve is one of:
                Table
                  Entry c{_}
                    takes all.
                  Entry c{'m{VAL}}
                    takes m{VAL},¶and only that.
                  Entry c{(both m{ONE} m{OTHER})}
                    takes what they both take.
                  Entry c{m{NAME}} | c{(call m{NAME})}
                    asks the function.
                That is all.  Nothing else is one.
                """, body("""
                A sieve is one of:
                  _\t\ttakes all.
                  \\\\='VAL          takes VAL,
                \t\t  and only that.
                  (both ONE OTHER) takes what they both take.
                  NAME  or  (call NAME)
                     asks the function.
                That is all.  Nothing else is one."""));
    }

    @Test
    void tellsExamplesAndListsFromIndentedProse() {
        assertEquals("""
                For example:
                UNSTATED: (list 'a¶¶      "b")¶  => (a "b")
                (This remark is only indented.)
                Table
                  Entry
                    one thing¶that goes on
                  Entry
                    another
                """, body("""
                For example:
                  (list \\\\='a

                        \\"b\\")
                    => (a \\"b\\")

                  (This remark is only indented.)

                - one thing
                  that goes on
                - another"""));
    }

    @Test
    void anEscapedCharacterLeadsBackToItsWholeEscape() {
        Document document = Sketch.read("a.el", "(defun f ()\n  \"Use \\\\='x and \\\nso \\\"on\\\".\")");
        assertEquals("2:8 \\\\='x", Sketch.place(document, "'x"));
        assertEquals("3:4 \\\"on", Sketch.place(document, "\"on"));
    }

    @Test
    void keepsWhatWasReadBeforeAFault() {
        Document document =
                Sketch.read("a.el", ";; pcase-doclint: ignore typo\n(defun f () \"Fine.\")\n\n(progn (g)\n");
        assertEquals(List.of("PROBLEM 4: a list or vector is not closed"), Sketch.remarks(document));
        assertEquals("f", document.sections().get(0).name());
        assertEquals("ignore typo", document.directives().get(0).text());
    }
}
