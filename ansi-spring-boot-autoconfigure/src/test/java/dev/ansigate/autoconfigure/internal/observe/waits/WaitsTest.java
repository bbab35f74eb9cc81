package dev.ansigate.autoconfigure.internal.observe.waits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.ansigate.AnsiConsole;
import dev.ansigate.autoconfigure.internal.observe.waits.WatchedWork.Kind;
import dev.ansigate.capability.Capabilities;
import dev.ansigate.internal.settings.Settings;
import dev.ansigate.logformat.internal.console.Console;
import dev.ansigate.logformat.internal.notice.Reason;
import dev.ansigate.logformat.internal.notice.WaitNotice;
import dev.ansigate.logformat.internal.settings.ActiveSettings;
import dev.ansigate.logformat.internal.settings.Destination;
import dev.ansigate.logformat.internal.settings.LineTarget;
import dev.ansigate.logformat.internal.settings.LogSettings;
import dev.ansigate.logformat.internal.trace.CodePlaces;
import dev.ansigate.logformat.internal.work.UncountedCalls;
import dev.ansigate.logformat.internal.work.UnitOfWork;
import dev.ansigate.style.Theme;
import dev.ansigate.widgets.Questions;
import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Phaser;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.context.SmartLifecycle;
import org.springframework.context.support.GenericApplicationContext;

/** Real threads wait, and the clock is the test's: time passes only by ticks. */
class WaitsTest {
    private final Waits waits = new Waits(Duration.ofSeconds(5));
    private final List<Thread> threads = new ArrayList<>();
    private final List<WaitNotice> notices = new ArrayList<>();
    private CodePlaces code;

    private record Work(Kind kind, String name, Thread thread, boolean isMeantToLast) implements WatchedWork {}

    @BeforeEach
    void makeAConsole() {
        ActiveSettings.set(LogSettings.read(
                Settings.of("app.ansi.logging.layout", "compact"),
                Capabilities.plain(),
                Capabilities.plain(),
                Theme.defaults(),
                List.of(getClass().getPackageName()),
                false));
        code = new Console(LineTarget.directlyTo(Destination.STDOUT), Settings.none(), () -> null)
                .compact()
                .places();
    }

    @AfterEach
    void endTheThreads() {
        threads.forEach(Thread::interrupt);
        ActiveSettings.set(null);
    }

    @Test
    void noticesComeAtTheThresholdAndThenAtGrowingIntervals() {
        watchRequest(sleeping());

        pass(5);
        assertThat(notices).isEmpty();
        pass(145);

        assertThat(notices)
                .extracting(notice -> notice.line().duration().toSeconds())
                .containsExactly(5L, 15L, 45L, 135L);
        assertThat(notices.get(0).line().reason().text()).isEqualTo("at one place: sleeping");
        assertThat(notices.get(0).frame().getMethodName()).isEqualTo("sleep");
    }

    @Test
    void aNewPlaceGetsANewNotice() throws InterruptedException {
        Semaphore first = new Semaphore(0);
        Thread thread = started(
                () -> {
                    first.acquire();
                    return sleep();
                },
                Thread.State.WAITING);
        watchRequest(thread);
        pass(6);
        first.release();
        await().until(() -> thread.getState() == Thread.State.TIMED_WAITING);
        pass(6);

        assertThat(notices)
                .extracting(notice -> notice.line().reason().text())
                .containsExactly("at one place", "at one place: sleeping");
    }

    @Test
    void twoHundredRequestsAtOnePlaceShareANoticeAndAtMostAHundredStacksAreTakenInASecond() {
        AtomicInteger stacks = new AtomicInteger();
        Thread thread = new Thread(new FutureTask<>(WaitsTest::sleep)) {
            @Override
            public StackTraceElement[] getStackTrace() {
                stacks.incrementAndGet();
                return super.getStackTrace();
            }
        };
        start(thread, Thread.State.TIMED_WAITING);
        stacks.set(0);
        for (int i = 0; i < 200; i++) {
            watchRequest(thread);
        }

        pass(10);

        assertThat(notices)
                .singleElement()
                .extracting(notice -> notice.line().name())
                .isEqualTo("200 requests");
        assertThat(stacks).hasValueBetween(200, 1000);

        pass(10);
        stacks.set(0);
        pass(10);
        assertThat(stacks).as("once all are known to be stuck").hasValue(100);
    }

    @Test
    void requestsThatHaveOnlyJustArrivedAreNotCounted() {
        Thread thread = sleeping();
        watchRequest(thread);
        pass(4);
        waits.watch(new Work(Kind.REQUEST, "/quick", thread, false));

        pass(2);

        assertThat(notices).extracting(notice -> notice.line().name()).containsExactly("/report");
    }

    @Test
    void onOneLineThoseThatHoldALockAndThoseThatWaitForItGetANoticeEach() throws ReflectiveOperationException {
        Lock lock = new ReentrantLock();
        // The JDK's handles have no frames of the application, so both waits are on the line that calls them.
        MethodHandles.Lookup jdk = MethodHandles.publicLookup();
        MethodHandle lockAndSleep = MethodHandles.foldArguments(
                jdk.findStatic(Thread.class, "sleep", MethodType.methodType(void.class, long.class)),
                jdk.bind(lock, "lockInterruptibly", MethodType.methodType(void.class)));
        Callable<Object> handler = () -> {
            try {
                return lockAndSleep.invoke(Long.MAX_VALUE);
            } catch (Throwable interrupted) {
                return null;
            }
        };
        watchRequest(started(handler, Thread.State.TIMED_WAITING));
        watchRequest(started(handler, Thread.State.WAITING));
        watchRequest(started(handler, Thread.State.WAITING));

        pass(8);

        assertThat(notices)
                .extracting(WaitNotice::frame)
                .containsOnly(notices.get(0).frame());
        assertThat(notices)
                .extracting(notice ->
                        notice.line().name() + " " + notice.line().reason().text())
                .satisfiesExactlyInAnyOrder(
                        text -> assertThat(text).isEqualTo("/report at one place: sleeping"),
                        text -> assertThat(text)
                                .matches("2 requests at one place: waiting for a lock that \\S+ holds"));
    }

    @Test
    void aDeadlockNamesEachOfItsThreads() {
        List<Lock> locks = List.of(new ReentrantLock(), new ReentrantLock(), new ReentrantLock());
        Phaser allHoldOne = new Phaser(locks.size());
        for (int i = 0; i < locks.size(); i++) {
            Lock own = locks.get(i);
            Lock next = locks.get((i + 1) % locks.size());
            FutureTask<Object> transfer = new FutureTask<>(() -> {
                own.lockInterruptibly();
                allHoldOne.arriveAndAwaitAdvance();
                next.lockInterruptibly();
                return null;
            });
            watchRequest(start(new Thread(transfer, "t" + i), Thread.State.WAITING));
        }
        await().until(() -> locks.stream().allMatch(lock -> ((ReentrantLock) lock).hasQueuedThreads())
                && threads.stream().allMatch(thread -> thread.getState() == Thread.State.WAITING));

        pass(6);

        assertThat(notices).singleElement().satisfies(notice -> {
            assertThat(notice.line().reason().text()).isEqualTo("at one place: waiting for a lock");
            assertThat(notice.rows().get(0)).matches("t\\d waits for a lock that t\\d holds");
            assertThat(notice.rows().get(2)).startsWith("This is a deadlock").contains("t0", "t1", "t2");
        });
    }

    @Test
    void anotherJobAtTheSamePlaceGetsANoticeOfItsOwn() {
        Thread thread = sleeping();
        Watch first = waits.watch(new Work(Kind.JOB, "Sync.prices", thread, false));
        pass(6);
        first.end();
        waits.watch(new Work(Kind.JOB, "Sync.invoices", thread, false));

        pass(6);

        assertThat(notices).extracting(notice -> notice.line().name()).containsExactly("Sync.prices", "Sync.invoices");
    }

    @Test
    void requestsThatOnlyPassAPlaceDoNotKeepItsIntervalLong() {
        Thread thread = sleeping();
        Watch stuck = watchRequest(thread);
        pass(50);
        stuck.end();
        notices.clear();
        Watch passing = watchRequest(thread);
        for (int i = 0; i < 10; i++) {
            Watch next = watchRequest(thread);
            pass(1);
            passing.end();
            passing = next;
        }

        pass(5);

        assertThat(notices).hasSize(1);
    }

    @Test
    void aPauseOfTheWholeJvmDoesNotCount() {
        Watch watch = watchRequest(sleeping());
        pass(1);

        notices.addAll(waits.tick(Duration.ofMinutes(10).toNanos(), code));
        pass(1);

        assertThat(notices).isEmpty();
        assertThat(watch.slowRow(Duration.ofMinutes(10))).isEqualTo(Reason.NONE);
    }

    @Test
    void aSlowRequestGetsARowOnlyForAPlaceThatTookMostOfItsTime() {
        Watch watch = watchRequest(sleeping());
        pass(2);

        assertThat(watch.slowRow(Duration.ofSeconds(2)).rows()).singleElement().satisfies(row -> {
            assertThat(row.label()).isEqualTo("about 1.9 s");
            assertThat(row.text()).matches("WaitsTest.sleep\\(WaitsTest.java:\\d+\\)");
        });
        assertThat(watch.slowRow(Duration.ofSeconds(5))).isEqualTo(Reason.NONE);
    }

    @Test
    void aStreamAndWorkThatHasEndedGetNoNotice() {
        waits.watch(new Work(Kind.REQUEST, "/events", sleeping(), true));
        watchRequest(sleeping()).end();

        pass(10);

        assertThat(notices).isEmpty();
        assertThat(waits.isEmpty()).isTrue();
    }

    @Test
    void aRequestWithoutAThreadIsNamedWithoutAPlace() {
        watchRequest(null);
        pass(6);

        assertThat(notices).singleElement().satisfies(notice -> {
            assertThat(notice.line().reason().text()).isEqualTo("without an answer");
            assertThat(notice.frame()).isNull();
        });
    }

    @Test
    void aJobThatIsStuckInEachRunGetsFewerNoticesThanRuns() {
        Thread thread = sleeping();
        for (int run = 0; run < 8; run++) {
            Watch watch = waits.watch(new Work(Kind.JOB, "Sync.pull", thread, false));
            pass(6);
            watch.end();
            pass(1);
        }

        assertThat(notices).hasSizeBetween(1, 3);
    }

    @Test
    void aLoopOfCallsIsToldFromOneLongWaitByItsCount() {
        class Loop extends UnitOfWork implements WatchedWork {
            @Override
            public Kind kind() {
                return Kind.JOB;
            }

            @Override
            public String name() {
                return "Sync.pull";
            }
        }
        UncountedCalls none = new UncountedCalls();
        Loop loop = new Loop();
        started(() -> loop.openScope() ? sleep() : null, Thread.State.TIMED_WAITING);
        loop.calls().started("GET prices.example", none);
        loop.calls().started("GET prices.example", none);
        waits.watch(loop);

        pass(6);

        assertThat(notices)
                .extracting(notice -> notice.line().reason().counts())
                .containsExactly("2 calls so far");
    }

    @Test
    void aShutdownThatWaitsForALifecycleBeanSaysSoAndShowsNoFrameOfSprings() {
        GenericApplicationContext context = new GenericApplicationContext();
        context.registerBean(NeverStops.class, NeverStops::new);
        context.refresh();
        Thread closing = start(new Thread(context::close), Thread.State.TIMED_WAITING);
        waits.watch(new Work(Kind.SHUTDOWN, "shutdown", closing, false));

        pass(6);

        assertThat(notices).singleElement().satisfies(notice -> {
            assertThat(notice.line().reason().text()).isEqualTo("waiting for requests or other work to end");
            assertThat(notice.frame()).isNull();
        });
    }

    /** As a server does whose requests do not end, it never reports that it has stopped. */
    static class NeverStops implements SmartLifecycle {
        @Override
        public void start() {}

        @Override
        public void stop() {}

        @Override
        public void stop(Runnable whenStopped) {}

        @Override
        public boolean isRunning() {
            return true;
        }
    }

    @Test
    void anOpenQuestionIsNoWait() throws IOException {
        try (PipedOutputStream keyboard = new PipedOutputStream()) {
            Questions questions = Questions.of(AnsiConsole.system(), new PipedInputStream(keyboard));
            watchRequest(started(() -> questions.ask("Name"), Thread.State.TIMED_WAITING));

            pass(10);
        }

        assertThat(notices).isEmpty();
    }

    private Watch watchRequest(Thread thread) {
        return waits.watch(new Work(Kind.REQUEST, "/report", thread, false));
    }

    private void pass(int seconds) {
        for (long left = Duration.ofSeconds(seconds).toNanos(); left > 0; left -= Waits.TICK_NANOS) {
            notices.addAll(waits.tick(Waits.TICK_NANOS, code));
        }
    }

    private Thread sleeping() {
        return started(WaitsTest::sleep, Thread.State.TIMED_WAITING);
    }

    private static Object sleep() throws InterruptedException {
        Thread.sleep(Long.MAX_VALUE);
        return null;
    }

    private Thread started(Callable<Object> work, Thread.State state) {
        return start(new Thread(new FutureTask<>(work)), state);
    }

    private Thread start(Thread thread, Thread.State state) {
        threads.add(thread);
        thread.setDaemon(true);
        thread.start();
        await().pollDelay(Duration.ZERO).until(() -> thread.getState() == state);
        return thread;
    }
}
