package org.pcasedoclint.reports;

import java.io.IOException;
import java.io.Writer;
import org.pcasedoclint.findings.CheckResult;
import org.pcasedoclint.findings.Evidence;
import org.pcasedoclint.findings.Finding;
import org.pcasedoclint.findings.Fix;
import org.pcasedoclint.findings.Location;
import org.pcasedoclint.findings.Related;
import org.pcasedoclint.findings.Severity;

/** Findings in the GNU form, which {@code M-x compile} can visit, each with its excerpt and evidence. */
final class TextReport {
    private static final String INDENT = "  ";

    /** No line starts with a document's own text, which a CI runner or Emacs could take for a message. */
    private static final String DETAIL = INDENT + "= ";

    private final CheckResult result;
    private final ResultFiles files;
    private final ReportStyle style;
    private final Writer out;

    TextReport(CheckResult result, ReportStyle style, Writer out) {
        this.result = result;
        this.files = new ResultFiles(result);
        this.style = style;
        this.out = out;
    }

    void write() throws IOException {
        for (Finding finding : result.findings()) {
            write(finding);
        }
    }

    private void write(Finding finding) throws IOException {
        writeMessage(finding.location(), finding.severity(), finding.message() + " [" + finding.rule() + "]");
        if (finding.evidence().isPresent()) {
            Evidence evidence = Witness.below(
                    files.excerpt(finding.location(), 0), finding.evidence().get());
            for (String line : Witness.lines(evidence)) {
                out.write(DETAIL + line + "\n");
            }
        }
        for (Fix fix : finding.fixes()) {
            out.write(DETAIL + FindingDetails.fix(fix) + "\n");
        }
        for (Related related : finding.related()) {
            writeMessage(related.location(), Severity.NOTE, related.message());
        }
    }

    private void writeMessage(Location location, Severity severity, String message) throws IOException {
        Ansi colour = Ansi.of(severity);
        String position = location.path() + ":" + location.line() + ":" + files.screenColumn(location) + ":";
        out.write(Ansi.BOLD.paint(TerminalText.safe(position), style) + " "
                + colour.paint(severity.label() + ":", style) + " " + TerminalText.safe(message) + "\n");
        for (String line : new ExcerptText(files.excerpt(location, 0)).highlighted(text -> colour.paint(text, style))) {
            out.write(INDENT + line + "\n");
        }
    }
}
