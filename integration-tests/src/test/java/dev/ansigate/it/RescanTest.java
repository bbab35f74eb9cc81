package dev.ansigate.it;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.core.spi.ConfigurationEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Logback drops the events that come while it resets, so their number depends on timing.
 * What is ours to keep is that an event which reaches an appender comes out once, whole and safe. A file with a stock
 * encoder, which is never adopted, shows which events got through in the same run.
 */
@EnabledOnOs({OS.LINUX, OS.MAC})
class RescanTest {

    private static final int THREADS = 16;
    private static final int EVENTS = 1_000_000;
    private static final String CONFIGURATION = """
            <configuration scan="true" scanPeriod="300 milliseconds">
              <appender name="console" class="ch.qos.logback.core.ConsoleAppender">
                <encoder><pattern><![CDATA[%ansi<green>(%level) %msg;%n]]></pattern></encoder>
              </appender>
              <appender name="file" class="ch.qos.logback.core.FileAppender">
                <file>ours.log</file>
                <encoder><pattern><![CDATA[%ansi<green>(%level) %msg;%n]]></pattern></encoder>
              </appender>
              <appender name="stock" class="ch.qos.logback.core.FileAppender">
                <file>stock.log</file>
                <encoder class="dev.ansigate.it.RescanTest$Stock"><pattern>%level %msg;%n</pattern></encoder>
              </appender>
              <root level="INFO"><appender-ref ref="console"/><appender-ref ref="file"/><appender-ref ref="stock"/></root>
            </configuration>""";

    @Test
    void aMillionEventsStayWholeWhileTheConfigurationIsRescanned(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("logback.xml"), CONFIGURATION);

        Shell.Result run =
                Shell.piped("cd " + folder + " && FORCE_COLOR=1 " + Shell.java(Load.class) + " >console.log");

        assertThat(run.output()).matches("\\d+\n");
        int rescans = Integer.parseInt(run.output().strip());
        BitSet stock = ids(folder.resolve("stock.log"), "INFO (\\d+)\007;");
        // In each rescan, each thread may be between two appenders as they are stopped.
        int inFlight = rescans * THREADS;
        assertThat(rescans).isGreaterThanOrEqualTo(3);
        assertThat(stock.cardinality()).isGreaterThan(EVENTS / 2);
        for (BitSet ours : List.of(
                ids(folder.resolve("ours.log"), "INFO (\\d+)\\\\a;"),
                ids(folder.resolve("console.log"), "\033\\[32mINFO\033\\[0m (\\d+)\033\\[7m\\\\a\033\\[0m;"))) {
            System.out.println(rescans + " rescans: stock " + stock.cardinality() + ", ours " + ours.cardinality());
            assertThat(stock.stream().filter(id -> !ours.get(id)).count()).isLessThanOrEqualTo(inFlight);
        }
    }

    private static BitSet ids(Path file, String shape) throws IOException {
        BitSet ids = new BitSet();
        Matcher matcher = Pattern.compile(shape).matcher("");
        try (Stream<String> lines = Files.lines(file)) {
            lines.forEach(line -> {
                if (!matcher.reset(line).matches() || ids.get(Integer.parseInt(matcher.group(1)))) {
                    throw new AssertionError("Torn or doubled in " + file + ": " + line);
                }
                ids.set(Integer.parseInt(matcher.group(1)));
            });
        }
        return ids;
    }

    public static final class Stock extends PatternLayoutEncoder {}

    static final class Load {

        public static void main(String[] args) throws Exception {
            System.setProperty("logback.configurationFile", "logback.xml");
            System.setProperty("logback.statusListenerClass", "ch.qos.logback.core.status.NopStatusListener");
            Logger log = LoggerFactory.getLogger("load");
            AtomicInteger rescans = new AtomicInteger();
            ((LoggerContext) LoggerFactory.getILoggerFactory())
                    .addConfigurationEventListener(event -> rescans.addAndGet(
                            event.getEventType() == ConfigurationEvent.EventType.CHANGE_DETECTED ? 1 : 0));
            AtomicInteger next = new AtomicInteger();
            ExecutorService threads = Executors.newFixedThreadPool(THREADS);
            for (int i = 0; i < THREADS; i++) {
                threads.execute(() -> {
                    for (int id = next.getAndIncrement(); id < EVENTS; id = next.getAndIncrement()) {
                        log.info("{}\007", id);
                        // Unpaced, the threads would use up all events in the gap of one rescan.
                        LockSupport.parkNanos(50_000);
                    }
                });
            }
            threads.shutdown();
            for (long time = 0; !threads.awaitTermination(100, TimeUnit.MILLISECONDS); time += 1000) {
                Files.setLastModifiedTime(Path.of("logback.xml"), FileTime.fromMillis(time));
            }
            System.err.println(rescans);
        }
    }
}
