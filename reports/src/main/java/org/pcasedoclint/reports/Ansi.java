package org.pcasedoclint.reports;

import org.pcasedoclint.findings.Severity;

/** The terminal attributes that the text format uses. */
enum Ansi {
    BOLD("1"),
    RED("1;31"),
    MAGENTA("1;35"),
    CYAN("1;36");

    private final String code;

    Ansi(String code) {
        this.code = code;
    }

    static Ansi of(Severity severity) {
        return switch (severity) {
            case ERROR -> RED;
            case WARNING -> MAGENTA;
            case NOTE -> CYAN;
        };
    }

    String paint(String text, ReportStyle style) {
        return style.colour() && !text.isEmpty() ? "\033[" + code + "m" + text + "\033[0m" : text;
    }
}
