package org.pcasedoclint.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.pcasedoclint.engine.Progress;
import org.pcasedoclint.reports.TerminalText;

/**
 * The streams of a run. They are UTF-8 in any locale, and writing to a closed pipe is silent.
 *
 * @param colour whether standard output may be coloured
 * @param errorIsTerminal whether a person watches standard error
 */
record Console(InputStream in, PrintWriter out, PrintWriter err, boolean colour, boolean errorIsTerminal) {
    static Console ofProcess() {
        // Java cannot tell which of its streams are terminals, so the launcher says it.
        List<String> terminals =
                Arrays.asList(System.getProperty("pcasedoclint.terminals", "").split(",", -1));
        boolean capable = !System.getenv().getOrDefault("TERM", "dumb").equals("dumb");
        boolean colour = capable
                && terminals.contains("out")
                && System.getenv().getOrDefault("NO_COLOR", "").isEmpty();
        return new Console(
                System.in,
                writer(FileDescriptor.out),
                writer(FileDescriptor.err),
                colour,
                capable && terminals.contains("err"));
    }

    /** Writes a line on standard error, with the tool's name before it. */
    void tell(String message) {
        err.println("pcase-doclint: " + TerminalText.safe(message));
        err.flush();
    }

    /** A bar on standard error if that is a terminal. */
    Progress progress() {
        return errorIsTerminal ? new ProgressBar(err) : Progress.SILENT;
    }

    private static PrintWriter writer(FileDescriptor descriptor) {
        return new PrintWriter(
                new BufferedWriter(new OutputStreamWriter(new FileOutputStream(descriptor), StandardCharsets.UTF_8)));
    }
}
