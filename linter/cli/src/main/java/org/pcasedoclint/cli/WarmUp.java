package org.pcasedoclint.cli;

import org.pcasedoclint.lisp.EmacsVersion;
import org.pcasedoclint.pcase.Pcase;
import org.pcasedoclint.rules.Rules;

/** Builds the tables that every check needs on a second processor, while the first reads the command line and the files. */
final class WarmUp {
    private WarmUp() {}

    static void start() {
        Thread thread = new Thread(
                () -> {
                    Rules.all();
                    Pcase.interpreter(EmacsVersion.NEWEST);
                },
                "warm-up");
        thread.setDaemon(true);
        thread.start();
    }
}
