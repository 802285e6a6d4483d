package org.pcasedoclint.lisp.eval;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pcasedoclint.lisp.EmacsVersion.V30;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HostileProgramsTest {
    private static final String DATA = """
            (defun cycle () (let ((x (list 1 2))) (nconc x x)))
            (defun nest () (let ((x (list 1))) (setcar x x) x))
            (defun shared () (let ((x nil)) (dotimes (_ 99) (setq x (cons x x))) x))
            (defun deep () (let ((x nil)) (dotimes (_ 50000) (setq x (list x))) x))
            (setq long (make-list 300000 1) text (make-string 300000 ?a))
            """;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(while t)",
                "(while t (ignore-errors (while t)))",
                "(condition-case nil (while t) (t 1))",
                "(unwind-protect (while t) (while t))",
                "(cl-loop)",
                "(cl-loop for i from 0 collect i)",
                "(while-let ())",
                "(named-let f () (f))",
                "(dolist (x (cycle)))",
                "(dotimes (i 1e100))",
                "(defun f () (f)) (f)",
                "(defmacro m () '(m)) (m)",
                "(defmacro m () (list 'm)) (macroexpand '(m))",
                "(defmacro m () '(car (m))) (setf (m) 1)",
                "(cl-symbol-macrolet ((x x)) x)",
                "(cl-deftype a () 'a) (cl-typep 1 'a)",
                "(eval '#1=(progn . #1#))",
                "(eval 'x (cycle))",
                "`#1=(a . #1#)",
                "(make-list 1000000000000 0)",
                "(make-vector 1000000000000 0)",
                "(make-bool-vector 1000000000000 t)",
                "(make-hash-table :size 1000000000000)",
                "(let ((s \"x\")) (while t (setq s (concat s s))))",
                "(let ((l '(1))) (while t (setq l (append l l))))",
                "(let ((n 2)) (while t (setq n (* n n))))",
                "(expt 7 (expt 7 20))",
                "(let ((h (make-hash-table)) (n 0)) (while t (puthash (cl-incf n) n h)))",
                "(while t (princ text))",
                "(while t (make-symbol text))",
                "(equal (cycle) (cycle))",
                "(equal (nest) (nest))",
                "(equal (shared) (shared))",
                "(equal (deep) (deep))",
                "(cl-equalp (shared) (shared))",
                "(value< (cycle) (cycle))",
                "(cycle)",
                "(shared)",
                "(deep)",
                "(length (cycle))",
                "(memq 3 (cycle))",
                "(nthcdr (expt 2 60) (cycle))",
                "(plist-get (cycle) 3)",
                "(apply #'+ (cycle))",
                "(copy-tree (shared))",
                "(copy-tree (nest))",
                "(flatten-tree (shared))",
                "(macroexpand-all (cons 'progn (cycle)))",
                "(cl-subst 1 2 (shared))",
                "(while t (length long))",
                "(while t (last long))",
                "(while t (proper-list-p long))",
                "(while t (cl-getf long 2))",
                "(cl-remove-duplicates long :test #'ignore)",
                "(while t (cl-maplist #'ignore long '(1)))",
                "(while t (cl-case 2 (#1=(1 . #1#))))",
                "(setplist 'a long) (while t (cl-get 'a 2))",
                "(while t (eval `(cl-case 2 (,long))))",
                "(let ((f `(cl-loop for ,(shared) in nil))) (eval f))",
                "(let ((f `(lambda ,long))) (while t (ignore-errors (func-arity f))))",
                "(let (kept) (while t (push (macroexpand `(when t . ,long)) kept)))",
                "(let ((f `(let ,long))) (while t (ignore-errors (eval f))))",
                "(let ((f `(cl-block ,(make-symbol text)))) (while t (eval f)))",
                "(eval `(cl-flet ,(make-list 30000 '(f ())) (while t)))",
                "(read (make-string 200000 ?\\())",
                "(read (make-string 900000 ?7))",
            })
    void endOutOfBudget(String program) {
        Session session = Session.of(V30);
        session.run(DATA);
        String outcome = session.run(program);
        assertTrue(outcome.startsWith("unsupported: out of budget"), outcome);
        assertEquals("(1 2)", session.run("(list 1 2)"));
    }

    @Test
    void hashingLooksOnlyAtTheTopOfAKey() {
        assertEquals(
                "1",
                Session.of(V30)
                        .run(
                                DATA
                                        + "(let ((h (make-hash-table :test 'equal)) (key (shared))) (puthash key 1 h) (gethash key h))"));
    }

    @Test
    void manyFormsCannotFillTheHeapTogether() {
        Session session = Session.of(V30);
        assertEquals(
                "unsupported: out of budget: too much data",
                session.run("(setq kept nil)" + "(ignore (push (make-vector 900000 0) kept))".repeat(50)));
        assertEquals("5", session.run("(length kept)"));
    }

    @Test
    void recursionWithinEmacssLimitRuns() {
        assertEquals("400", Session.of(V30).run("(defun down (n) (if (= n 0) 0 (1+ (down (1- n))))) (down 400)"));
    }
}
