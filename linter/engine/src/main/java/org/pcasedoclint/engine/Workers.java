package org.pcasedoclint.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/** Spreads work over the processors. */
public final class Workers {
    /** Lisp may nest 1,600 calls deep, and each takes several Java frames. The memory is only reserved until used. */
    private static final long STACK_BYTES = 256L << 20;

    /** More than there are processors, since one that waits for a shared analysis leaves its processor idle. */
    static final int COUNT = Runtime.getRuntime().availableProcessors() + 2;

    private Workers() {}

    /** The results in the order of the items. If several items fail, the first of them decides what is thrown. */
    public static <T, R> List<R> map(List<T> items, Function<T, R> work) {
        return map(items, work, "", Progress.SILENT);
    }

    public static <T, R> List<R> map(List<T> items, Function<T, R> work, String stage, Progress progress) {
        return map(COUNT, items, work, stage, progress);
    }

    /** Gives each item a thread, for a few items that mostly wait for what they share. */
    static <T, R> List<R> mapAllAtOnce(List<T> items, Function<T, R> work) {
        return map(Math.max(1, items.size()), items, work, "", Progress.SILENT);
    }

    private static <T, R> List<R> map(
            int threads, List<T> items, Function<T, R> work, String stage, Progress progress) {
        ExecutorService pool = Executors.newFixedThreadPool(threads, Workers::newThread);
        try {
            AtomicInteger done = new AtomicInteger();
            List<Future<R>> futures = new ArrayList<>();
            for (T item : items) {
                futures.add(pool.submit(() -> {
                    R result = work.apply(item);
                    progress.advance(stage, done.incrementAndGet(), items.size());
                    return result;
                }));
            }
            return futures.stream().map(Workers::await).toList();
        } finally {
            pool.shutdownNow();
        }
    }

    private static Thread newThread(Runnable work) {
        Thread thread = new Thread(null, work, "worker", STACK_BYTES);
        thread.setDaemon(true);
        return thread;
    }

    private static <R> R await(Future<R> future) {
        try {
            return future.get();
        } catch (ExecutionException failed) {
            if (failed.getCause() instanceof Error error) {
                throw error;
            }
            throw failed.getCause() instanceof RuntimeException unchecked
                    ? unchecked
                    : new InternalFault("working", failed);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new InternalFault("waiting for a worker", interrupted);
        }
    }
}
