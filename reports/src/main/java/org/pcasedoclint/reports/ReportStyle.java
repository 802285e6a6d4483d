package org.pcasedoclint.reports;

/**
 * How a report is dressed.
 *
 * @param colour whether the text format may use a terminal's colours
 */
public record ReportStyle(boolean colour) {
    public static final ReportStyle PLAIN = new ReportStyle(false);
}
