package org.pcasedoclint.cli;

import org.pcasedoclint.engine.config.FailOn;
import org.pcasedoclint.findings.CheckResult;
import org.pcasedoclint.findings.Problem;

/** What the process returns; a higher one outranks a lower. */
final class ExitStatus {
    static final int OK = 0;
    static final int FINDINGS = 1;
    static final int BAD_INPUT = 2;
    static final int OUR_FAULT = 3;

    private ExitStatus() {}

    static int of(CheckResult result, FailOn failOn) {
        if (!result.problems().isEmpty()) {
            return result.problems().stream().anyMatch(Problem::ourFault) ? OUR_FAULT : BAD_INPUT;
        }
        return result.findings().stream().anyMatch(finding -> failOn.isReachedBy(finding.severity())) ? FINDINGS : OK;
    }
}
