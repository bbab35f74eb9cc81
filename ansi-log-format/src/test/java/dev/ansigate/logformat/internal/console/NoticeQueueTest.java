package dev.ansigate.logformat.internal.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.internal.settings.Settings;
import dev.ansigate.logformat.internal.notice.Remark;
import dev.ansigate.logformat.internal.settings.ActiveSettings;
import dev.ansigate.logformat.internal.settings.Audience;
import dev.ansigate.text.AnsiText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class NoticeQueueTest {
    /** A console whose stream takes nothing until it is resumed, like a terminal after Ctrl-S. */
    private static final class PausedConsole implements InstalledConsole {
        final CountDownLatch reached = new CountDownLatch(1);
        final CountDownLatch resumed = new CountDownLatch(1);
        final BlockingQueue<String> written = new LinkedBlockingQueue<>();
        volatile Console console = CompactConsoles.ofWidth(200, Settings.none());
        volatile Thread writer;

        @Override
        public Console console() {
            return console;
        }

        @Override
        public void write(byte[] text) throws IOException {
            writer = Thread.currentThread();
            reached.countDown();
            try {
                resumed.await();
            } catch (InterruptedException e) {
                throw new IOException(e);
            }
            written.add(AnsiText.strip(new String(text, UTF_8)).strip());
        }
    }

    private final PausedConsole terminal = new PausedConsole();
    private final BlockingQueue<Throwable> problems = new LinkedBlockingQueue<>();
    private final NoticeQueue queue = new NoticeQueue(problems::add);
    private final NoticePublisher publisher = queue.publisherFor(Audience.ANY_READER);

    @BeforeEach
    void registerTheConsole() {
        Consoles.register(terminal);
    }

    @AfterEach
    void retireTheConsole() {
        terminal.resumed.countDown();
        queue.close();
        terminal.console = null;
        ActiveSettings.set(null);
    }

    @Test
    void whatDoesNotFitIsCountedAndReportedAfterTheRest() throws InterruptedException {
        say("first");
        terminal.reached.await();
        for (int i = 0; i < NoticeQueue.CAPACITY + 7; i++) {
            say("line " + i);
        }

        terminal.resumed.countDown();

        assertThat(terminal.written.take()).isEqualTo("AnsiGate: first");
        for (int i = 0; i < NoticeQueue.CAPACITY; i++) {
            assertThat(terminal.written.take()).isEqualTo("AnsiGate: line " + i);
        }
        assertThat(terminal.written.take()).startsWith("AnsiGate: 7 lines of its own were dropped");
    }

    @Test
    void closingGivesUpOnAPausedTerminalAndTheThreadEndsOnceThatResumes() throws InterruptedException {
        say("first");
        say("second");
        terminal.reached.await();

        queue.close();
        say("too late");
        terminal.resumed.countDown();
        terminal.writer.join();

        assertThat(terminal.written)
                .map(line -> line.split(" of ", 2)[0])
                .containsExactly("AnsiGate: first", "AnsiGate: 2 lines");
        assertThat(terminal.writer.isDaemon()).isTrue();
    }

    @Test
    void aNoticeThatFailsCostsNoOther() throws InterruptedException {
        terminal.resumed.countDown();

        publisher.publish(hiddenKeys -> {
            throw new IllegalStateException("while it is made");
        });
        publisher.publish(hiddenKeys -> (format, out) -> {
            throw new IllegalStateException("while it is written");
        });
        say("next");

        assertThat(terminal.written.take()).isEqualTo("AnsiGate: next");
        assertThat(problems).map(Throwable::getMessage).containsExactly("while it is made", "while it is written");
    }

    @Test
    void noNoticeIsMadeWithoutAReader() {
        List<String> made = new ArrayList<>();

        queue.publisherFor(Audience.PERSON).publish(hiddenKeys -> {
            made.add("for a person");
            return null;
        });
        publisher.publish(hiddenKeys -> {
            made.add("for anyone");
            return null;
        });

        assertThat(made).containsExactly("for anyone");
    }

    private void say(String text) {
        publisher.publish(hiddenKeys -> new Remark(text));
    }
}
