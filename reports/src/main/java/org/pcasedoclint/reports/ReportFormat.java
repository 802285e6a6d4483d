package org.pcasedoclint.reports;

import java.io.IOException;
import java.io.Writer;
import org.pcasedoclint.findings.CheckResult;

/** The forms in which a result can be written. */
public enum ReportFormat {
    TEXT,
    JSON,
    HTML,
    MAIL,
    SARIF,
    JUNIT,
    GITHUB,
    GITLAB;

    /** Writes the whole report and flushes {@code out}, which must encode UTF-8 and stays open. */
    public void write(CheckResult result, ReportStyle style, Writer out) throws IOException {
        // A switch, so that a run loads the classes and libraries of one format only.
        switch (this) {
            case TEXT -> new TextReport(result, style, out).write();
            case JSON -> JsonReport.write(result, out);
            default -> throw new IOException("this format is not written yet");
        }
        out.flush();
    }
}
