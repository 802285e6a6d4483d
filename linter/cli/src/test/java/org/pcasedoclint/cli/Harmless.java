package org.pcasedoclint.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.regex.Pattern;

/** What holds of a run on any input. */
final class Harmless {
    /** Controls other than tab and line feed, and the commands of GitHub's runner, apart from our own annotations. */
    private static final Pattern ACTIVE = Pattern.compile(
            "[\\p{Cc}&&[^\\t\\n]]|##\\[|^\\h*+::(?!\\w++ file=[^\\n]*,title=pcase-doclint)", Pattern.MULTILINE);

    private Harmless() {}

    static CommandRun verify(CommandRun run) {
        assertNotEquals(ExitStatus.OUR_FAULT, run.status(), run.err());
        assertFalse(ACTIVE.matcher(run.out()).find(), run.out());
        assertFalse(ACTIVE.matcher(run.err()).find(), run.err());
        return run;
    }
}
