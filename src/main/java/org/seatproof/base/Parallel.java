package org.seatproof.base;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads, makes or writes files on several cores. Unlike a parallel stream it gives each core the next item when it is
 * free, and limits how many are in work at once, which bounds the memory. After a failure it returns only once no
 * thread is still writing.
 */
public final class Parallel {
    public static final int CORES = Runtime.getRuntime().availableProcessors();

    /** Work on one item. */
    public interface Task<T, R> {
        R apply(T item) throws IOException;
    }

    private Parallel() {}

    /** Works on the numbers below {@code count}, on all cores. */
    public static void forEach(int count, IntConsumer task) {
        try {
            map(IntStream.range(0, count).boxed().toList(), CORES, number -> {
                task.accept(number);
                return number;
            });
        } catch (IOException e) {
            throw new AssertionError("the task cannot throw this", e);
        }
    }

    public static <T, R> List<R> map(List<T> items, int atOnce, Task<T, R> task) throws IOException {
        var results = new AtomicReferenceArray<R>(items.size());
        var next = new AtomicInteger();
        var failure = new AtomicReference<@Nullable Throwable>();
        IntStream.range(0, Math.min(atOnce, items.size())).parallel().forEach(worker -> {
            for (int i = next.getAndIncrement();
                    i < items.size() && failure.get() == null;
                    i = next.getAndIncrement()) {
                try {
                    results.set(i, task.apply(items.get(i)));
                } catch (IOException | RuntimeException | Error fault) {
                    failure.compareAndSet(null, fault);
                }
            }
        });
        var fault = failure.get();
        if (fault instanceof IOException broken) {
            throw broken;
        } else if (fault instanceof RuntimeException unchecked) {
            throw unchecked;
        } else if (fault instanceof Error error) {
            throw error;
        }
        return IntStream.range(0, items.size()).mapToObj(results::get).toList();
    }
}
