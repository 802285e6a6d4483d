package org.pcasedoclint.corpus;

import java.io.PrintWriter;
import java.util.Locale;
import picocli.CommandLine.Option;

/** Prints a line for each known fault, counts those that were caught, and holds the count against a floor. */
final class CatchTally {
    @Option(names = "--at-least", paramLabel = "N", description = "Exit 1 if fewer than N faults are caught.")
    private int floor;

    private int faults;
    private int caught;

    void add(CaseRow row, CatchVerdict verdict, PrintWriter out) {
        faults++;
        caught += verdict.counts() ? 1 : 0;
        out.println(line(row, verdict.description()));
    }

    static String line(CaseRow row, String remark) {
        return String.format(Locale.ROOT, "%-9s %-25s %s", row.text("id"), row.text("rule"), remark);
    }

    /** Prints the sum, and gives the exit status. */
    int finish(PrintWriter out) {
        out.println(caught + " of " + faults + " caught, and gone where they were fixed");
        return caught >= floor ? 0 : Corpus.BELOW_TARGET;
    }
}
