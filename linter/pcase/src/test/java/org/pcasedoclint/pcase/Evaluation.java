package org.pcasedoclint.pcase;

import org.pcasedoclint.lisp.EmacsVersion;
import org.pcasedoclint.lisp.Printer;
import org.pcasedoclint.lisp.eval.Interpreter;
import org.pcasedoclint.lisp.eval.LargeStack;
import org.pcasedoclint.lisp.read.LispReader;

/** Gives the line that the {@code eval} command prints for a form. */
final class Evaluation {
    private Evaluation() {}

    static String of(EmacsVersion version, String form) {
        return in(Pcase.interpreter(version), form);
    }

    static String in(Interpreter lisp, String form) {
        return LargeStack.call(() -> lisp.run(LispReader.readValue(form)).summary(Printer.oneLine(lisp.version())));
    }
}
