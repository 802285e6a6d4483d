package org.pcasedoclint.corpus;

import java.util.List;
import org.pcasedoclint.findings.Finding;

/** What the rules made of one known fault. */
enum CatchVerdict {
    GONE_AT_FIX("caught, gone at the fix"),
    NEVER_FIXED("caught, no fix to compare"),
    STILL_REPORTED("STILL REPORTED at the fix"),
    MISSED("MISSED");

    private final String description;

    CatchVerdict(String description) {
        this.description = description;
    }

    static CatchVerdict of(List<Finding> before, List<Finding> after) {
        if (before.isEmpty()) {
            return MISSED;
        }
        return after.isEmpty() ? GONE_AT_FIX : STILL_REPORTED;
    }

    boolean counts() {
        return this == GONE_AT_FIX || this == NEVER_FIXED;
    }

    String description() {
        return description;
    }
}
