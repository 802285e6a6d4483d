package org.pcasedoclint.lisp.eval;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** Threads on which Lisp can nest as deeply as its budget allows. The memory is reserved, and used only as needed. */
public final class LargeStack {
    private static final long BYTES = 64L << 20;

    private LargeStack() {}

    private static Thread newThread(Runnable work) {
        Thread thread = new Thread(null, work, "lisp", BYTES);
        thread.setDaemon(true);
        return thread;
    }

    /** Does the work on such a thread and waits for it. What it throws is thrown here. */
    public static <T> T call(Supplier<T> work) {
        try {
            return CompletableFuture.supplyAsync(work, task -> newThread(task).start())
                    .join();
        } catch (CompletionException wrapped) {
            if (wrapped.getCause() instanceof Error error) {
                throw error;
            }
            throw wrapped.getCause() instanceof RuntimeException failure ? failure : wrapped;
        }
    }
}
