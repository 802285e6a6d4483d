package org.pcasedoclint.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
    private final StringWriter terminal = new StringWriter();
    private final AtomicLong clock = new AtomicLong();
    private final ProgressBar bar = new ProgressBar(new PrintWriter(terminal), clock::get);

    @Test
    void aShortRunShowsNothing() {
        bar.advance("Checking", 1, 2);
        bar.advance("Checking", 2, 2);
        assertEquals("", terminal.toString());
    }

    @Test
    void aLongRunShowsABarAndWipesIt() {
        clock.set(Duration.ofSeconds(2).toNanos());
        bar.advance("Checking", 1, 2);
        bar.advance("Checking", 2, 2);
        assertTrue(terminal.toString().endsWith("Checking [" + "#".repeat(15) + "-".repeat(15) + "] 1/2\r\u001b[K"));
    }
}
