package dev.ansigate.logback;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.PatternLayout;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.joran.JoranConfigurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.LoggingEvent;
import ch.qos.logback.classic.util.LogbackMDCAdapter;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.joran.spi.JoranException;
import ch.qos.logback.core.status.Status;
import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.ColorModel;
import dev.ansigate.internal.settings.Settings;
import dev.ansigate.logback.internal.install.AnsiConfigurator;
import dev.ansigate.logformat.internal.settings.ActiveSettings;
import dev.ansigate.logformat.internal.settings.LogOptions;
import dev.ansigate.logformat.internal.settings.LogSettings;
import dev.ansigate.style.Theme;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** A real Logback context with a coloured stdout and a plain stderr, both captured. */
final class Logs implements BeforeEachCallback, AfterEachCallback {

    final LoggerContext context = new LoggerContext();
    final Logger logger = context.getLogger("com.acme.App");

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private final PrintStream realOut = System.out;
    private final PrintStream realErr = System.err;
    private Boolean highlight;

    @Override
    public void beforeEach(ExtensionContext test) {
        context.setMDCAdapter(new LogbackMDCAdapter());
        new AnsiConfigurator().configure(context);
        context.start();
        use(Capabilities.of(ColorModel.BASIC_16), Theme.defaults());
        System.setOut(new PrintStream(out, true, UTF_8));
        System.setErr(new PrintStream(err, true, UTF_8));
    }

    @Override
    public void afterEach(ExtensionContext test) {
        context.stop();
        System.setOut(realOut);
        System.setErr(realErr);
        ActiveSettings.set(null);
    }

    /** As with {@code highlight=true}, so that a pattern needs no style word to get colours. */
    static Logs highlighting() {
        Logs logs = new Logs();
        logs.highlight = true;
        return logs;
    }

    void use(Capabilities stdout, Theme theme) {
        ActiveSettings.set(LogSettings.read(
                property("highlight", highlight), stdout, Capabilities.plain(), theme, List.of("com.acme"), false));
    }

    /** One of {@code app.ansi.logging.*}; null leaves it unset. */
    static Settings property(String name, Object value) {
        return Settings.of(LogOptions.PREFIX + name, Objects.toString(value, ""));
    }

    void configure(String xml) throws JoranException {
        JoranConfigurator configurator = new JoranConfigurator();
        configurator.setContext(context);
        configurator.doConfigure(
                new ByteArrayInputStream(("<configuration>" + xml + "</configuration>").getBytes(UTF_8)));
    }

    /** Adds a console appender in code, so that Logback tells AnsiGate nothing of it. */
    void addConsole(PatternLayoutEncoder encoder, String pattern) {
        encoder.setContext(context);
        encoder.setPattern(pattern);
        encoder.start();
        ConsoleAppender<ILoggingEvent> appender = new ConsoleAppender<>();
        appender.setContext(context);
        appender.setEncoder(encoder);
        appender.start();
        context.getLogger("com.acme").addAppender(appender);
    }

    AnsiPatternLayout layout(String pattern, String destination) {
        return layout(pattern, destination, layout -> {});
    }

    AnsiPatternLayout layout(String pattern, String destination, Consumer<AnsiPatternLayout> properties) {
        AnsiPatternLayout layout = new AnsiPatternLayout();
        layout.setContext(context);
        layout.setPattern(pattern);
        layout.setDestination(destination);
        properties.accept(layout);
        layout.start();
        return layout;
    }

    PatternLayout stockLayout(String pattern) {
        PatternLayout stock = new PatternLayout();
        stock.setContext(context);
        stock.setPattern(pattern);
        stock.start();
        return stock;
    }

    LoggingEvent event(Level level, String message, Throwable throwable) {
        LoggingEvent event = new LoggingEvent(Logger.FQCN, logger, level, message, throwable, null);
        event.setThreadName("main");
        return event;
    }

    byte[] outBytes() {
        return out.toByteArray();
    }

    String out() {
        return legible(out.toString(UTF_8));
    }

    String err() {
        return legible(err.toString(UTF_8));
    }

    List<String> problems() {
        return context.getStatusManager().getCopyOfStatusList().stream()
                .filter(status -> status.getLevel() != Status.INFO)
                .map(status -> (status.getLevel() == Status.WARN ? "WARN " : "ERROR ") + status.getMessage())
                .toList();
    }

    /** Writes SGR sequences as {@code «1;31»}, and line breaks as {@code ¶}. */
    static String legible(String ansi) {
        return withLf(ansi).replaceAll("\033\\[([0-9;]*)m", "«$1»").replace("\n", "¶");
    }

    /** The text with LF for the platform's line separator. {@link LineSeparatorTest} checks that one is used. */
    static String withLf(String text) {
        return text.replace(System.lineSeparator(), "\n");
    }
}
