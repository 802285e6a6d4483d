package org.pcasedoclint.lisp.eval;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.pcasedoclint.lisp.EmacsVersion.V28;

import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pcasedoclint.lisp.EmacsVersion;
import org.pcasedoclint.lisp.Symbol;

class InterpreterTest {
    private final Session session = Session.of(V28);
    private final Interpreter lisp = session.lisp();

    @Test
    void sharesNoDefinitionWithAnother() {
        session.run("(defun car (x) 'mine) (setq case-fold-search nil)");
        assertEquals("(1 t)", Session.of(V28).run("(list (car '(1)) case-fold-search)"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            V28 | (no-such)                            | error: void-function
            V28 | no-such                              | error: void-variable
            V28 | (ignore-errors (current-time))       | unsupported: function current-time
            V28 | (ignore-errors load-path)            | unsupported: variable load-path
            V28 | (take 1 '(a))                        | error: void-function
            V29 | (take 1 '(a))                        | (a)
            V25 | (list (cl-caddr '(a b c)))           | (c)
            V25 | (caddr nil)                          | error: void-function
            V24 | (require 'seq)                       | error: file-error
            V25 | (cl-defstruct p x) (make-p)          | [cl-struct-p nil]
            V29 | (let ((x 1)) (lambda () x))          | unsupported: the printed form of an object of type interpreted-function
            """)
    void tellsWhatItLacksFromWhatEmacsLacks(EmacsVersion version, String forms, String outcome) {
        assertEquals(outcome, Session.of(version).run(forms));
    }

    @Test
    void doesNotReadWhatIsMarkedUnknownUntilItIsSetAgain() {
        session.run("(setq x 1) (defun f () 1)");
        lisp.variables().markUnknown(Symbol.intern("x"));
        lisp.functions().markUnknown(Symbol.intern("f"));
        assertEquals("unsupported: variable x depends on a form that was skipped", session.run("x"));
        assertEquals("unsupported: function f depends on a form that was skipped", session.run("(f)"));
        assertEquals("(2 3)", session.run("(setq x 2) (defun f () 3) (list x (f))"));
    }

    @Test
    void hidesALibraryUntilItIsRequired() {
        assertEquals("1", session.run("(cl-find 1 '(1))"));
        lisp.features().withdrawAll();
        assertEquals("error: void-function", session.run("(cl-find 1 '(1))"));
        assertEquals("(1)", session.run("(seq-filter #'identity '(1))"));
        assertEquals("1", session.run("(require 'cl-lib) (cl-find 1 '(1))"));
    }

    @ParameterizedTest
    @CsvSource({"V28, error: void-function", "V30, t"})
    void stringEmptyPNeedsSubrXOnlyWhereItIsNotPreloaded(EmacsVersion version, String outcome) {
        Session bare = Session.of(version);
        bare.lisp().features().withdrawAll();
        assertEquals(outcome, bare.run("(string-empty-p \"\")"));
    }

    @Test
    void bindsDynamicallyWhenAsked() {
        String forms = "(defun peek () x) (let ((x 1)) (peek))";
        assertEquals("error: void-variable", session.run(forms));
        lisp.setLexicalBinding(false);
        assertEquals("1", session.run(forms));
    }

    @Test
    void undoesBindingsAfterASkip() {
        assertEquals("1", session.run("(defvar x 1) (let ((x 2)) (current-time)) x"));
    }

    @Test
    void keepsTheOutputOfTheLastForm() {
        session.run("(princ 0) (progn (princ 1) (message \"two\") (prin1 \"3\"))");
        assertEquals("1two\n\"3\"", lisp.console().output());
    }

    @Test
    void takesAnswersFromItsInput() {
        Map<String, String> answers = Map.of("N: ", "42", "Go? ", "n", "Name: ", "", "Form: ", "(a)");
        lisp.console().setInput(prompt -> Optional.ofNullable(answers.get(prompt)));
        assertEquals(
                "(42 nil \"me\" (a))",
                session.run(
                        "(list (read-number \"N: \") (y-or-n-p \"Go? \") (read-string \"Name: \" nil nil \"me\") (read-minibuffer \"Form: \"))"));
        assertEquals("unsupported: input from the user", session.run("(yes-or-no-p \"Other? \")"));
    }
}
