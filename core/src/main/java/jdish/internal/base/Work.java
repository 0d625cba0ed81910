package jdish.internal.base;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Runs loops on all cores, reports how far they are, and stops them when the calling thread is interrupted. */
public final class Work {
    private static final int CORES = Runtime.getRuntime().availableProcessors();
    private static final ThreadLocal<@Nullable Work> CURRENT = new ThreadLocal<>();
    private static final ExecutorService HELPERS = Executors.newCachedThreadPool(Work::helper);
    private static volatile @Nullable Work latest;

    private final int count;
    private final IntConsumer body;
    private final Thread caller = Thread.currentThread();
    private final AtomicInteger next = new AtomicInteger();
    private volatile boolean abandoned;

    private Work(int count, IntConsumer body) {
        this.count = count;
        this.body = body;
    }

    /** Calls the body for 0 to count - 1, in any order. A loop inside another stays on its thread. */
    public static void each(int count, IntConsumer body) {
        if (count < CORES || isWithinLoop()) {
            for (int i = 0; i < count; i++) {
                checkInterrupt();
                body.accept(i);
            }
        } else {
            new Work(count, body).run();
        }
    }

    /** The results for 0 to count - 1, in order. */
    public static <T> List<T> map(int count, IntFunction<T> body) {
        List<T> results = new ArrayList<>(Collections.<T>nCopies(count, null));
        each(count, i -> results.set(i, body.apply(i)));
        return results;
    }

    /** Whether this thread is one of several in a loop. */
    public static boolean isWithinLoop() {
        return CURRENT.get() != null;
    }

    /** Long serial loops call this, so that Ctrl-C reaches them. */
    public static void checkInterrupt() {
        Work outer = CURRENT.get();
        if (outer == null ? Thread.currentThread().isInterrupted() : outer.abandoned || outer.caller.isInterrupted()) {
            throw new CancellationException("interrupted");
        }
    }

    /** The finished fraction of the loop that is running, if one is. */
    public static OptionalDouble progress() {
        Work work = latest;
        return work == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(Math.min(1, work.next.get() / (double) work.count));
    }

    private void run() {
        latest = this;
        try {
            List<Future<?>> helpers = new ArrayList<>();
            for (int i = 1; i < CORES; i++) {
                helpers.add(HELPERS.submit(this::drain));
            }
            drain();
            for (Future<?> helper : helpers) {
                helper.get();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        } finally {
            abandoned = true;
            latest = null;
        }
    }

    private void drain() {
        CURRENT.set(this);
        try {
            // Short steps are taken many at a time, or the threads would spend their time contending.
            int stride = 1 + count / (CORES * 256);
            for (int first = next.getAndAdd(stride); first < count; first = next.getAndAdd(stride)) {
                for (int i = first; i < Math.min(count, first + stride); i++) {
                    checkInterrupt();
                    body.accept(i);
                }
            }
        } finally {
            next.set(count); // after a failure the other threads take no more
            CURRENT.remove();
        }
    }

    /** Helpers live outside the caller's thread group, all of which JShell may stop by force. */
    private static Thread helper(Runnable task) {
        ThreadGroup root = Thread.currentThread().getThreadGroup();
        while (root.getParent() != null) {
            root = root.getParent();
        }
        Thread thread = new Thread(root, task, "jdish-work");
        thread.setDaemon(true);
        return thread;
    }
}
