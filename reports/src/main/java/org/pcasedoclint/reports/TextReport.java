package org.pcasedoclint.reports;

import java.io.IOException;
import java.io.Writer;
import org.pcasedoclint.findings.CheckResult;
import org.pcasedoclint.findings.Finding;
import org.pcasedoclint.findings.Fix;
import org.pcasedoclint.findings.Location;
import org.pcasedoclint.findings.Related;
import org.pcasedoclint.findings.Severity;

/** Findings in the GNU form, which {@code M-x compile} can visit, each with its excerpt and evidence. */
final class TextReport {
    private static final String INDENT = "  ";

    private final CheckResult result;
    private final SourceFiles files;
    private final ReportStyle style;
    private final Writer out;

    TextReport(CheckResult result, ReportStyle style, Writer out) {
        this.result = result;
        this.files = new SourceFiles(result);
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
            for (String line : Witness.lines(finding.evidence().get())) {
                writeDetail(line);
            }
        }
        for (Fix fix : finding.fixes()) {
            writeDetail((fix.safe() ? "fix: " : "unsafe fix: ") + TerminalText.safe(fix.description()));
        }
        for (Related related : finding.related()) {
            writeMessage(related.location(), Severity.NOTE, related.message());
        }
    }

    private void writeMessage(Location location, Severity severity, String message) throws IOException {
        String position = location.path() + ":" + location.line() + ":" + files.screenColumn(location) + ":";
        out.write(Ansi.BOLD.paint(TerminalText.safe(position), style) + " "
                + Ansi.of(severity).paint(severity.label() + ":", style) + " " + TerminalText.safe(message) + "\n");
        writeExcerpt(files.excerpt(location, 0), Ansi.of(severity));
    }

    private void writeExcerpt(Excerpt excerpt, Ansi colour) throws IOException {
        for (Excerpt.Line line : excerpt.lines()) {
            writeBehindGutter(
                    excerpt.paddedLabel(line), line.before() + colour.paint(line.marked(), style) + line.after());
        }
        if (excerpt.lines().size() == 1) {
            Excerpt.Line line = excerpt.lines().get(0);
            String carets = "^".repeat(Math.max(1, ScreenColumns.width(line.marked())));
            writeBehindGutter(
                    " ".repeat(excerpt.labelWidth()),
                    " ".repeat(ScreenColumns.width(line.before())) + colour.paint(carets, style));
        }
    }

    private void writeDetail(String text) throws IOException {
        out.write(INDENT + Ansi.DIM.paint("=", style) + " " + text + "\n");
    }

    private void writeBehindGutter(String label, String text) throws IOException {
        out.write((INDENT + Ansi.DIM.paint(label + " |", style) + " " + text).stripTrailing() + "\n");
    }
}
