package org.pcasedoclint.findings;

import java.util.Locale;

/** How much a finding weighs, from least to most. */
public enum Severity {
    /** A matter of style. */
    NOTE,
    /** Inconsistent or incomplete. */
    WARNING,
    /** Shown false by a run or by the source. */
    ERROR;

    /** The word that users see and type. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
