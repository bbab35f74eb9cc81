package dev.ansigate.it.guest;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.qos.logback.classic.AsyncAppender;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.PatternLayout;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.joran.JoranConfigurator;
import ch.qos.logback.classic.pattern.ClassicConverter;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.util.ContextInitializer;
import ch.qos.logback.classic.util.LogbackMDCAdapter;
import ch.qos.logback.core.Appender;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.FileAppender;
import ch.qos.logback.core.OutputStreamAppender;
import ch.qos.logback.core.encoder.Encoder;
import ch.qos.logback.core.encoder.LayoutWrappingEncoder;
import ch.qos.logback.core.joran.spi.JoranException;
import ch.qos.logback.core.sift.AbstractDiscriminator;
import ch.qos.logback.core.spi.AppenderAttachable;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** A Logback context that is set up as SLF4J would do it, with both consoles captured. It knows nothing of AnsiGate. */
public final class Rig implements AutoCloseable {

    static final String CONSOLE = "ch.qos.logback.core.ConsoleAppender";
    static final String FILE = "ch.qos.logback.core.FileAppender";

    final LoggerContext context = new LoggerContext();
    final Logger log = context.getLogger("com.acme.App");
    final Path folder;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private final PrintStream realOut = System.out;
    private final PrintStream realErr = System.err;

    Rig() throws IOException, JoranException {
        folder = Files.createTempDirectory(Path.of("."), "rig");
        context.setMDCAdapter(new LogbackMDCAdapter());
        new ContextInitializer(context).autoConfig();
        context.reset();
        context.start();
        System.setOut(new PrintStream(out, true, UTF_8));
        System.setErr(new PrintStream(err, true, UTF_8));
        Counting.CALLS.set(0);
    }

    /** Writes "seq" and how often this converter has run. */
    public static class Counting extends ClassicConverter {

        static final AtomicInteger CALLS = new AtomicInteger();

        private final AtomicInteger own = new AtomicInteger();

        @Override
        public String convert(ILoggingEvent event) {
            CALLS.incrementAndGet();
            return "seq" + own.incrementAndGet();
        }
    }

    /** Sends events to "a" and "b" in turn. */
    public static class RoundRobin extends AbstractDiscriminator<ILoggingEvent> {

        private int turn;

        @Override
        public String getDiscriminatingValue(ILoggingEvent event) {
            return turn++ % 2 == 0 ? "a" : "b";
        }

        @Override
        public String getKey() {
            return "key";
        }
    }

    /** Hides passwords in the finished line. */
    public static class MaskingLayout extends PatternLayout {

        @Override
        public String doLayout(ILoggingEvent event) {
            return super.doLayout(event).replaceAll("password=[\\w\n]*\\w", "password=***");
        }
    }

    /** Puts a word before each line. */
    public static class TaggingEncoder extends PatternLayoutEncoder {

        @Override
        public byte[] encode(ILoggingEvent event) {
            return ("tag " + layout.doLayout(event)).getBytes(UTF_8);
        }
    }

    Path configure(String attributes, String xml) throws IOException, JoranException {
        Path file = Files.writeString(
                folder.resolve("logback.xml"),
                "<configuration " + attributes + "><conversionRule conversionWord='seq' class='"
                        + Counting.class.getName() + "'/>"
                        + "<conversionRule conversionWord='clr' class='org.springframework.boot.logging.logback.ColorConverter'/>"
                        + xml + "</configuration>");
        JoranConfigurator configurator = new JoranConfigurator();
        configurator.setContext(context);
        configurator.doConfigure(file.toFile());
        return file;
    }

    void console(String pattern) throws IOException, JoranException {
        configure("", appender("it", CONSOLE, encoder(pattern)) + root("it"));
    }

    void file(String pattern) throws IOException, JoranException {
        configure("", appender("it", FILE, fileName("it") + encoder(pattern)) + root("it"));
    }

    static String appender(String name, String type, String content) {
        return "<appender name='" + name + "' class='" + type + "'>" + content + "</appender>";
    }

    static String encoder(String pattern) {
        return "<encoder>" + pattern(pattern) + "</encoder>";
    }

    static String pattern(String pattern) {
        return "<pattern><![CDATA[" + pattern + "]]></pattern>";
    }

    static String root(String appender) {
        return "<root level='DEBUG'><appender-ref ref='" + appender + "'/></root>";
    }

    String fileName(String name) {
        return "<file>" + folder.resolve(name + ".log") + "</file>";
    }

    <T extends PatternLayoutEncoder> T start(T encoder, String pattern) {
        encoder.setContext(context);
        encoder.setPattern(pattern);
        encoder.start();
        return encoder;
    }

    LayoutWrappingEncoder<ILoggingEvent> around(PatternLayout layout, String pattern) {
        layout.setContext(context);
        layout.setPattern(pattern);
        layout.start();
        LayoutWrappingEncoder<ILoggingEvent> encoder = new LayoutWrappingEncoder<>();
        encoder.setContext(context);
        encoder.setLayout(layout);
        encoder.start();
        return encoder;
    }

    /** An appender for the named file, or for stdout if that is null. */
    Appender<ILoggingEvent> inCode(String file, Encoder<ILoggingEvent> encoder) {
        OutputStreamAppender<ILoggingEvent> appender = file == null ? new ConsoleAppender<>() : new FileAppender<>();
        if (appender instanceof FileAppender<?> toFile) {
            toFile.setFile(folder.resolve(file + ".log").toString());
        }
        appender.setContext(context);
        appender.setName(String.valueOf(file));
        appender.setEncoder(encoder);
        appender.start();
        return appender;
    }

    /** Stops the context, and gives all that it wrote: stdout, then stderr and each file under its name. */
    String written() throws IOException {
        // Async appenders must run dry before the context forgets its conversion rules.
        stopAndDrain(context.getLogger("ROOT"));
        context.stop();
        StringBuilder all = new StringBuilder(out.toString(UTF_8));
        all.append(err.size() == 0 ? "" : "stderr:" + err.toString(UTF_8));
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(each -> each.toString().endsWith(".log"))
                    .sorted()
                    .toList()) {
                all.append(file.getFileName()).append(':').append(Files.readString(file));
            }
        }
        return all.toString();
    }

    /**
     * Stopping an async appender waits for its worker, but not reliably for that of a second one behind it: Logback interrupts the
     * first worker, which by then may already be waiting for the second. So this waits for each worker itself.
     */
    private static void stopAndDrain(Logger root) {
        List<String> workers = workersBehind(root);
        root.detachAndStopAllAppenders();
        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            try {
                if (workers.contains(thread.getName())) {
                    thread.join();
                }
            } catch (InterruptedException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    private static List<String> workersBehind(AppenderAttachable<ILoggingEvent> parent) {
        List<String> names = new ArrayList<>();
        parent.iteratorForAppenders().forEachRemaining(appender -> {
            if (appender instanceof AsyncAppender async) {
                names.add("AsyncAppender-Worker-" + async.getName());
                names.addAll(workersBehind(async));
            }
        });
        return names;
    }

    @Override
    public void close() {
        context.stop();
        System.setOut(realOut);
        System.setErr(realErr);
    }
}
