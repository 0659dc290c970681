package org.monkeyc.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BatchTest {
    private static final int TASKS = 10_000;

    @Test
    void eachTaskIsDoneOnceEvenAfterAnInterruption() {
        AtomicIntegerArray done = new AtomicIntegerArray(TASKS);
        Thread.currentThread().interrupt();
        share(done::incrementAndGet);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(IntStream.range(0, TASKS).map(done::get)).containsOnly(1);
    }

    @Test
    void theEarliestFailureIsThrown() {
        assertThatThrownBy(() -> share(task -> {
                    if (task >= TASKS / 2) {
                        throw new StackOverflowError("task " + task);
                    }
                }))
                .isInstanceOf(StackOverflowError.class)
                .hasMessage("task " + TASKS / 2);
    }

    private static void share(IntConsumer work) {
        new Batch(TASKS) {
            @Override
            protected void perform(int task) {
                work.accept(task);
            }
        }.start(4).finish();
    }
}
