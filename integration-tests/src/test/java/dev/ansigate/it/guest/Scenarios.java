package dev.ansigate.it.guest;

import static dev.ansigate.it.guest.Rig.CONSOLE;
import static dev.ansigate.it.guest.Rig.appender;
import static dev.ansigate.it.guest.Rig.encoder;
import static dev.ansigate.it.guest.Rig.root;

import ch.qos.logback.classic.AsyncAppender;
import ch.qos.logback.classic.ClassicConstants;
import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.PatternLayout;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.html.HTMLLayout;
import ch.qos.logback.classic.sift.SiftingAppender;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.LoggingEvent;
import ch.qos.logback.core.Appender;
import ch.qos.logback.core.OutputStreamAppender;
import ch.qos.logback.core.encoder.Encoder;
import ch.qos.logback.core.pattern.CompositeConverter;
import ch.qos.logback.core.pattern.Converter;
import ch.qos.logback.core.pattern.ConverterUtil;
import ch.qos.logback.core.pattern.LiteralConverter;
import ch.qos.logback.core.spi.ConfigurationEvent;
import java.io.OutputStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Collections;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.slf4j.MarkerFactory;
import org.springframework.boot.ansi.AnsiOutput;

/** Ways in which applications use Logback. Each is run with and without AnsiGate, and stores what was written. */
public final class Scenarios {

    private Scenarios() {}

    public static void main(String[] args) throws Exception {
        Properties results = new Properties();
        for (Method scenario : Scenarios.class.getMethods()) {
            if (List.of(scenario.getParameterTypes()).equals(List.of(Rig.class))) {
                try (Rig rig = new Rig()) {
                    scenario.invoke(null, rig);
                    results.put(scenario.getName(), rig.written());
                } catch (InvocationTargetException e) {
                    results.put(scenario.getName(), e.getCause().toString());
                }
            }
        }
        results.store(System.out, null);
    }

    public static void deniedDuringReloads(Rig rig) throws Exception {
        Path file = rig.configure(
                "scan='true' scanPeriod='20 milliseconds'",
                "<turboFilter class='ch.qos.logback.classic.turbo.MarkerFilter'><marker>SECRET</marker><onMatch>DENY</onMatch></turboFilter>"
                        + appender("it", CONSOLE, encoder("%m%n")) + root("it"));
        Semaphore reloaded = new Semaphore(0);
        List<Thread> threads = new CopyOnWriteArrayList<>();
        Runnable denied = () -> rig.log.info(MarkerFactory.getMarker("SECRET"), "denied");
        rig.context.addConfigurationEventListener(event -> {
            if (event.getEventType() == ConfigurationEvent.EventType.CONFIGURATION_STARTED) {
                // Each call ends, or is held up, while the context has no filter.
                for (int i = 0; i < 8; i++) {
                    Thread thread = new Thread(denied);
                    threads.add(thread);
                    thread.start();
                    while (thread.isAlive() && thread.getState() != Thread.State.TIMED_WAITING) {
                        Thread.onSpinWait();
                    }
                }
            } else if (event.getEventType() == ConfigurationEvent.EventType.CONFIGURATION_ENDED_SUCCESSFULLY) {
                reloaded.release();
            }
        });
        for (int reload = 1; reload <= 5; reload++) {
            Files.setLastModifiedTime(file, FileTime.fromMillis(reload * 1000L));
            reloaded.acquire();
            denied.run();
            rig.log.info("{}", reload);
        }
        for (Thread thread : threads) {
            thread.join();
        }
    }

    public static void converterLogsAsItStarts(Rig rig) {
        rig.log.addAppender(rig.inCode("it", rig.around(withTalkativeConverter(rig), "%talk %m%n")));
        rig.log.info("one");
        rig.log.info("two");
    }

    public static void converterLogsAsItStartsInTheAngleForm(Rig rig) {
        rig.log.addAppender(rig.inCode("it", rig.around(withTalkativeConverter(rig), "%ansi<red>(%p) %talk %m%n")));
        rig.log.info("one");
    }

    private static PatternLayout withTalkativeConverter(Rig rig) {
        PatternLayout layout = new PatternLayout();
        layout.getInstanceConverterMap().put("talk", () -> new Rig.Counting() {
            @Override
            public void start() {
                rig.log.info("starting");
                super.start();
            }
        });
        return layout;
    }

    public static void sifterFinalisesWhileLayoutsStart(Rig rig) throws Exception {
        AtomicInteger appended = new AtomicInteger();
        AtomicInteger keys = new AtomicInteger();
        rig.log.addAppender(sifter(rig, () -> "k" + keys.incrementAndGet(), key -> {
            OutputStreamAppender<ILoggingEvent> child = new OutputStreamAppender<>();
            child.setContext(rig.context);
            child.setEncoder(rig.start(new PatternLayoutEncoder(), "%m"));
            child.setOutputStream(new OutputStream() {
                @Override
                @SuppressWarnings("unused")
                public void write(int b) {
                    appended.incrementAndGet();
                }
            });
            child.start();
            return child;
        }));
        ExecutorService threads = Executors.newFixedThreadPool(4);
        Callable<Object> call = Executors.callable(() -> {
            rig.start(new PatternLayoutEncoder(), "%m%n");
            rig.log.info(ClassicConstants.FINALIZE_SESSION_MARKER, "x");
        });
        for (Future<Object> done : threads.invokeAll(Collections.nCopies(2000, call))) {
            done.get();
        }
        threads.shutdown();
        System.out.print(appended);
    }

    /** The child opens only once the calls have returned, so a call that waits for it times out. */
    public static void neverBlockBeforeASlowSifter(Rig rig) throws Exception {
        CountDownLatch opening = new CountDownLatch(1);
        CompletableFuture<String> returned =
                new CompletableFuture<String>().completeOnTimeout("blocked", 20, TimeUnit.SECONDS);
        AsyncAppender async = new AsyncAppender();
        async.setContext(rig.context);
        async.setNeverBlock(true);
        async.setMaxFlushTime(0);
        async.addAppender(sifter(rig, () -> "k", key -> {
            opening.countDown();
            return rig.inCode(returned.join(), rig.start(new PatternLayoutEncoder(), "%m%n"));
        }));
        async.start();
        rig.log.addAppender(async);
        rig.log.info("one");
        opening.await();
        rig.log.addAppender(rig.inCode(null, rig.start(new PatternLayoutEncoder(), "%m%n")));
        rig.log.info("two");
        returned.complete("free");
    }

    private static SiftingAppender sifter(
            Rig rig, Supplier<String> keys, Function<String, Appender<ILoggingEvent>> children) {
        SiftingAppender sifter = new SiftingAppender();
        Rig.RoundRobin discriminator = new Rig.RoundRobin() {
            @Override
            public String getDiscriminatingValue(ILoggingEvent event) {
                return keys.get();
            }
        };
        discriminator.start();
        sifter.setContext(rig.context);
        sifter.setDiscriminator(discriminator);
        sifter.setAppenderFactory((context, key) -> children.apply(key));
        sifter.start();
        return sifter;
    }

    public static void roundRobin(Rig rig) throws Exception {
        rig.configure(
                "",
                appender(
                                "sift",
                                SiftingAppender.class.getName(),
                                "<discriminator class='" + Rig.RoundRobin.class.getName() + "'/><sift>"
                                        + appender("child", Rig.FILE, rig.fileName("${key}") + encoder("%m"))
                                        + "</sift>")
                        + root("sift"));
        IntStream.rangeClosed(1, 4).forEach(i -> rig.log.info("{}", i));
    }

    public static void countsInsideReplace(Rig rig) throws Exception {
        rig.console("%replace(%clr(x){red} %seq){'a','b'}%n");
        rig.log.info("");
        rig.log.info("");
    }

    public static void unknownMask(Rig rig) throws Exception {
        rig.console("%p %mask(%m) %n");
        rig.log.info("secret");
    }

    public static void failingMask(Rig rig) {
        PatternLayout layout = new PatternLayout();
        layout.getInstanceConverterMap().put("mask", () -> new CompositeConverter<ILoggingEvent>() {
            @Override
            protected String transform(ILoggingEvent event, String in) {
                return in.substring(0, 4);
            }
        });
        rig.log.addAppender(rig.inCode(null, rig.around(layout, "%mask(%m) %n")));
        List.of("first", "no", "third").forEach(rig.log::info);
    }

    public static void postProcessorMasksTheLine(Rig rig) {
        PatternLayout layout = new PatternLayout();
        layout.setPostCompileProcessor((context, head) -> ConverterUtil.findTail(head)
                .setNext(new Converter<>() {
                    @Override
                    public String convert(ILoggingEvent event) {
                        return "";
                    }

                    @Override
                    public void write(StringBuilder line, ILoggingEvent event) {
                        line.replace(0, line.length(), line.toString().replaceAll("id=\\d+", "id=*"));
                    }
                }));
        logTwice(rig, rig.around(layout, "%red(%p) %m%n"), "id=7", null);
    }

    public static void postProcessorMasksInsideAComposite(Rig rig) {
        PatternLayout layout = new PatternLayout();
        layout.setPostCompileProcessor((context, head) ->
                ((CompositeConverter<ILoggingEvent>) head).setChildConverter(new LiteralConverter<>("*")));
        logTwice(rig, rig.around(layout, "%(%m) %n"), "secret", null);
    }

    public static void noPostProcessor(Rig rig) {
        PatternLayout layout = new PatternLayout();
        layout.setPostCompileProcessor(null);
        logTwice(rig, rig.around(layout, "%m%n"), "hi", new IllegalStateException("secret"));
    }

    public static void maskBetweenControls(Rig rig) {
        logTwice(
                rig,
                rig.start(new PatternLayoutEncoder(), "%replace(%m){'\\x02.*\\x03','*'}%n"),
                "a\002secret\003b",
                null);
    }

    public static void maskingSubclass(Rig rig) {
        logTwice(rig, rig.around(new Rig.MaskingLayout(), "%red(%p %m) %n"), "password=a\nb.", null);
    }

    public static void subclassMasksBetweenControls(Rig rig) {
        PatternLayout masking = new PatternLayout() {
            @Override
            public String doLayout(ILoggingEvent event) {
                return super.doLayout(event).replaceAll("\002.*\003", "*");
            }
        };
        logTwice(rig, rig.around(masking, "%m%n"), "a\002secret\003b", null);
    }

    public static void emptySubclass(Rig rig) {
        logTwice(rig, rig.around(new PatternLayout() {}, "%red(%p) %m%n"), "a\033[2Jb", null);
    }

    public static void encoderSubclass(Rig rig) {
        Throwable thrown = new Error("\033c");
        thrown.setStackTrace(new StackTraceElement[0]);
        logTwice(rig, rig.start(new Rig.TaggingEncoder(), "%ansi<red>(%p) %m%n"), "\007", thrown);
    }

    public static void jsonPattern(Rig rig) throws Exception {
        rig.console("{\"level\":\"%p\",\"msg\":\"%m\"}%n");
        rig.log.info("GET /a id=7 in 5 ms");
    }

    public static void controlsThatJsonAllows(Rig rig) throws Exception {
        rig.file("%m%n");
        rig.log.info("{\"a\":\"\u0092\u0085\u007f\u009bm\"}");
    }

    public static void separators(Rig rig) throws Exception {
        rig.file("%m%n");
        rig.log.info("8=FIX\0019=1\034\035\036\037");
    }

    public static void patternWritesCr(Rig rig) throws Exception {
        rig.file("%replace(%m %ex){'\\n','\r'}%nopex%n".replace("\r", "]]>&#13;<![CDATA["));
        Throwable thrown = new Error("b");
        thrown.setStackTrace(new StackTraceElement[0]);
        rig.log.info("a\nz", thrown);
    }

    public static void highlight(Rig rig) throws Exception {
        rig.console("%highlight(%p) %n");
        rig.log.error("");
        rig.log.warn("");
        rig.log.info("");
        rig.log.debug("");
    }

    public static void unknownClrColor(Rig rig) throws Exception {
        AnsiOutput.setEnabled(AnsiOutput.Enabled.ALWAYS);
        rig.console("%clr(%m){orange} %clr(%m){orange,blue}%n");
        rig.log.warn("hi");
        AnsiOutput.setEnabled(AnsiOutput.Enabled.DETECT);
    }

    public static void prefixAndHtml(Rig rig) {
        HTMLLayout html = new HTMLLayout();
        html.setContext(rig.context);
        html.setPattern("%logger%mdc%msg");
        html.start();
        System.out.print(html.doLayout(new LoggingEvent("", rig.log, Level.INFO, "hi", null, null))
                .replaceAll("\n", ""));
        logTwice(rig, rig.start(new PatternLayoutEncoder(), "%prefix(%logger %thread %msg) %n"), "hi", null);
    }

    public static void encoderStaysTheLiveOne(Rig rig) {
        PatternLayoutEncoder encoder = rig.start(new PatternLayoutEncoder(), "%m%n");
        logTwice(rig, encoder, "hi", null);
        rig.start(encoder, "%p %m%n");
        rig.log.info("changed");
    }

    public static void sharedEncoder(Rig rig) {
        PatternLayoutEncoder encoder = rig.start(new PatternLayoutEncoder(), "%red(%m) %n");
        rig.log.addAppender(rig.inCode("it", encoder));
        logTwice(rig, encoder, "hi", null);
    }

    private static void logTwice(Rig rig, Encoder<ILoggingEvent> encoder, String message, Throwable thrown) {
        rig.log.addAppender(rig.inCode(null, encoder));
        rig.log.info(message, thrown);
        rig.log.info(message, thrown);
    }
}
