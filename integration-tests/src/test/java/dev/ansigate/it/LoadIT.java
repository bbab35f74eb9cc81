package dev.ansigate.it;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.ClassicConstants;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.sift.SiftingAppender;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.FileAppender;
import ch.qos.logback.core.spi.ConfigurationEvent;
import dev.ansigate.it.support.FullBuild;
import java.io.IOException;
import java.nio.file.DirectoryStream;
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
import java.util.concurrent.locks.ReentrantLock;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;

/**
 * Logback drops the events that come while it resets, so their number depends on timing. What is ours to keep is that
 * no call throws, and that an event which reaches an appender comes out once, whole and harmless. Two files with Logback's
 * echo encoder, which AnsiGate leaves alone, show which events got through in the same run. Logback starts and stops
 * appenders one by one, so they are the first and the last.
 */
@EnabledOnOs({OS.LINUX, OS.MAC})
class LoadIT {

    private static final int THREADS = 16;
    private static final int EVENTS = Math.max(250_000, FullBuild.scaled(1_000_000));
    private static final String PATTERN = "%ansi<green>(%level) %msg;%n";
    private static final String PLAIN_LINE = "INFO (\\d+)\\\\a;";
    private static final String CONFIGURATION =
            """
            <configuration scan="true" scanPeriod="300 milliseconds">
              <appender name="console" class="ch.qos.logback.core.ConsoleAppender">ENCODER</appender>
              <appender name="file" class="ch.qos.logback.core.FileAppender"><file>file.log</file>ENCODER</appender>
              <appender name="sift" class="dev.ansigate.it.LoadIT$SafelyStoppingSifter">
                <discriminator><key>session</key><defaultValue>none</defaultValue></discriminator>
                <sift>
                  <appender name="child" class="ch.qos.logback.core.FileAppender"><file>sift-${session}.log</file>ENCODER</appender>
                </sift>
              </appender>
              <appender name="echo" class="ch.qos.logback.core.FileAppender">
                <file>echo.log</file><encoder class="ch.qos.logback.core.encoder.EchoEncoder"/>
              </appender>
              <appender name="first" class="ch.qos.logback.core.FileAppender">
                <file>first.log</file><encoder class="ch.qos.logback.core.encoder.EchoEncoder"/>
              </appender>
              <root level="INFO">
                <appender-ref ref="first"/>
                <appender-ref ref="console"/><appender-ref ref="file"/><appender-ref ref="sift"/><appender-ref ref="echo"/>
              </root>
            </configuration>""".replace("ENCODER", "<encoder><pattern><![CDATA[" + PATTERN + "]]></pattern></encoder>");

    /** The threads are virtual where the JDK has them. */
    @ParameterizedTest
    @MethodSource("dev.ansigate.it.Shell#jdks")
    void aMillionCallsThrowNothingAndTheirLinesAreWhole(String jdk, @TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("logback.xml"), CONFIGURATION);

        Shell.Result run = Shell.piped("cd " + folder + " && FORCE_COLOR=1 " + Shell.java(jdk) + " -cp '"
                + Shell.classPath(entry -> true) + "' '" + Load.class.getName() + "' >console.log");

        assertThat(run.output()).matches("\\d+\n");
        int rescans = Integer.parseInt(run.output().strip());
        BitSet echoed = ids(folder, "echo.log", "\\[INFO] (\\d+)\007");
        echoed.and(ids(folder, "first.log", "\\[INFO] (\\d+)\007"));
        assertThat(rescans).isGreaterThanOrEqualTo(3);
        assertThat(echoed.cardinality()).isGreaterThan(EVENTS / 10);
        assertThat(ids(folder, "sift-*", PLAIN_LINE).cardinality()).isGreaterThan(EVENTS / 10);
        assertThat(ids(folder, "code-*", PLAIN_LINE).cardinality()).isGreaterThan(1000);
        for (BitSet ours : List.of(
                ids(folder, "file.log", PLAIN_LINE),
                ids(folder, "console.log", "\033\\[32mINFO\033\\[0m (\\d+)\033\\[7m\\\\a\033\\[0m;"))) {
            // In each rescan, each thread may be between two appenders as they are stopped.
            assertThat(echoed.stream().filter(id -> !ours.get(id)).count())
                    .isLessThanOrEqualTo((long) rescans * THREADS);
        }
    }

    private static BitSet ids(Path folder, String glob, String shape) throws IOException {
        BitSet all = new BitSet();
        Matcher matcher = Pattern.compile(shape).matcher("");
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, glob)) {
            for (Path file : files) {
                BitSet ids = new BitSet();
                for (String line : Files.readAllLines(file)) {
                    if (!matcher.reset(line).matches() || ids.get(Integer.parseInt(matcher.group(1)))) {
                        throw new AssertionError("Torn or doubled in " + file + ": " + line);
                    }
                    ids.set(Integer.parseInt(matcher.group(1)));
                }
                all.or(ids);
            }
        }
        return all;
    }

    /**
     * Logback's own lists its children without its monitor as it stops. A log call at that moment can end the rescan with a
     * {@code ConcurrentModificationException}, and no further rescan follows.
     */
    public static final class SafelyStoppingSifter extends SiftingAppender {
        @Override
        public synchronized void stop() {
            super.stop();
        }
    }

    static final class Load {
        /** Keeps a rescan from detaching an appender that is made in code before its first event has been written. */
        private static final ReentrantLock RECONFIGURATION = new ReentrantLock();

        public static void main(String[] args) throws Exception {
            System.setProperty("logback.configurationFile", "logback.xml");
            System.setProperty("logback.statusListenerClass", "ch.qos.logback.core.status.NopStatusListener");
            LoggerContext context = (LoggerContext) LoggerFactory.getILoggerFactory();
            AtomicInteger rescans = new AtomicInteger();
            context.addConfigurationEventListener(event -> {
                if (event.getEventType() == ConfigurationEvent.EventType.CHANGE_DETECTED) {
                    rescans.incrementAndGet();
                    RECONFIGURATION.lock();
                } else if (event.getEventType().name().startsWith("CONFIGURATION_ENDED")
                        && RECONFIGURATION.isHeldByCurrentThread()) {
                    RECONFIGURATION.unlock();
                }
            });
            AtomicInteger next = new AtomicInteger();
            ExecutorService threads = Runtime.version().feature() >= 21
                    ? (ExecutorService) Executors.class
                            .getMethod("newVirtualThreadPerTaskExecutor")
                            .invoke(null)
                    : Executors.newFixedThreadPool(THREADS);
            for (int i = 0; i < THREADS; i++) {
                threads.execute(() -> log(context, next));
            }
            threads.shutdown();
            for (long time = 0; !threads.awaitTermination(100, TimeUnit.MILLISECONDS); time += 1000) {
                // On a busy machine the rescans may take nearly all events, so a tenth comes before the first.
                if (next.get() > EVENTS / 10 + 2 * THREADS) {
                    Files.setLastModifiedTime(Path.of("logback.xml"), FileTime.fromMillis(time));
                }
            }
            System.err.println(rescans);
        }

        /** What a call throws ends its thread, and is printed. */
        private static void log(LoggerContext context, AtomicInteger next) {
            Logger log = context.getLogger("load");
            for (int id = next.getAndIncrement(); id < EVENTS; id = next.getAndIncrement()) {
                MDC.put("session", String.valueOf(id / 1000));
                if (id % 20_000 == 0) {
                    RECONFIGURATION.lock();
                    try {
                        context.getLogger("load").addAppender(inCode(context, id));
                        log.info("{}\007", id);
                    } finally {
                        RECONFIGURATION.unlock();
                    }
                } else {
                    log.info(id % 1000 == 999 ? ClassicConstants.FINALIZE_SESSION_MARKER : null, "{}\007", id);
                }
                // Unpaced, the threads would use up all events in the gap of one rescan.
                LockSupport.parkNanos(50_000);
            }
        }

        private static FileAppender<ILoggingEvent> inCode(LoggerContext context, int id) {
            PatternLayoutEncoder encoder = new PatternLayoutEncoder();
            encoder.setContext(context);
            encoder.setPattern(PATTERN);
            encoder.start();
            FileAppender<ILoggingEvent> appender = new FileAppender<>();
            appender.setContext(context);
            appender.setName("code-" + id);
            appender.setFile("code-" + id + ".log");
            appender.setEncoder(encoder);
            appender.start();
            return appender;
        }
    }
}
