package org.pcasedoclint.cli;

/** What the process returns; a higher one outranks a lower. */
final class ExitStatus {
    static final int OK = 0;
    static final int FINDINGS = 1;
    static final int BAD_INPUT = 2;
    static final int OUR_FAULT = 3;

    private ExitStatus() {}
}
