package org.pcasedoclint.lisp;

import java.lang.management.ManagementFactory;
import java.time.Duration;

/**
 * The last resort against a program whose steps are each far dearer than they are counted, such as a loop around a form with
 * a huge operand. It goes by processor time, so a busy machine does not set it off, and it allows several times what a full
 * budget of ordinary steps takes.
 */
final class Watchdog {
    /** Loading the classes that measure processor time is slow, so it waits until a form has run this long. */
    private static final long UNMEASURED_NANOS = Duration.ofMillis(500).toNanos();

    private static final long PROCESSOR_NANOS = Duration.ofSeconds(2).toNanos();

    private final long started = System.nanoTime();
    private long processorDeadline;

    boolean hasExpired() {
        if (System.nanoTime() - started < UNMEASURED_NANOS) {
            return false;
        }
        long used = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        if (processorDeadline == 0) {
            processorDeadline = used + PROCESSOR_NANOS;
        }
        return used > processorDeadline;
    }
}
