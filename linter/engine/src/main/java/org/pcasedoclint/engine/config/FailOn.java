package org.pcasedoclint.engine.config;

import org.pcasedoclint.findings.Severity;

/** The least severity that makes a run fail. */
public enum FailOn {
    ERROR,
    WARNING,
    NOTE,
    NEVER;

    public boolean isReachedBy(Severity severity) {
        return this != NEVER && severity.compareTo(Severity.valueOf(name())) >= 0;
    }
}
