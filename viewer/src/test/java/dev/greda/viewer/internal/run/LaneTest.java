package dev.greda.viewer.internal.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class LaneTest {
    private final LinkedBlockingQueue<Object> answers = new LinkedBlockingQueue<>();
    private final CountDownLatch begun = new CountDownLatch(1);
    private final CountDownLatch release = new CountDownLatch(1);

    private String slow() {
        begun.countDown();
        try {
            release.await();
            return "slow";
        } catch (InterruptedException e) {
            throw new CancellationException();
        }
    }

    @Test
    void aStaleJobIsInterruptedInSilence() throws InterruptedException {
        try (var lane = new Lane("test", 0, Runnable::run)) {
            lane.submit(this::slow, answers::add, answers::add);
            begun.await();
            lane.submit(() -> Thread.currentThread().isInterrupted() ? "hit" : "latest", answers::add, answers::add);
            assertEquals("latest", answers.take());
        }
    }

    @Test
    void aJobInItsGraceFinishesAndThoseBetweenAreDropped() throws InterruptedException {
        try (var lane = new Lane("test", 600_000, Runnable::run)) {
            lane.submit(this::slow, answers::add, answers::add);
            begun.await();
            lane.submit(() -> "between", answers::add, answers::add);
            lane.submit(() -> "latest", answers::add, answers::add);
            release.countDown();
            assertEquals(List.of("slow", "latest"), List.of(answers.take(), answers.take()));
        }
    }

    @Test
    void theFaultOfTheLatestJobIsReported() throws InterruptedException {
        try (var lane = new Lane("test", 0, Runnable::run)) {
            lane.submit(() -> Integer.parseInt("x"), answers::add, answers::add);
            assertTrue(answers.take() instanceof NumberFormatException);
            lane.submit(
                    () -> {
                        throw new NoClassDefFoundError();
                    },
                    answers::add,
                    answers::add);
            assertTrue(answers.poll(10, TimeUnit.SECONDS) instanceof NoClassDefFoundError);
        }
    }
}
