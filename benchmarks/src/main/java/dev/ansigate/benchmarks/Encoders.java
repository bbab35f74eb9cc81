package dev.ansigate.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.joran.JoranConfigurator;
import ch.qos.logback.classic.util.LogbackMDCAdapter;
import ch.qos.logback.core.joran.spi.JoranException;
import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.ColorModel;
import dev.ansigate.internal.settings.Settings;
import dev.ansigate.logback.AnsiPatternEncoder;
import dev.ansigate.logformat.internal.settings.ActiveSettings;
import dev.ansigate.logformat.internal.settings.LogSettings;
import dev.ansigate.style.Theme;
import java.io.ByteArrayInputStream;
import java.util.List;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Boot's default console pattern in each encoder. All threads share them, as they would in an application. */
@State(Scope.Benchmark)
public class Encoders {

    final LoggerContext context = new LoggerContext();

    final PatternLayoutEncoder noConverters;
    final PatternLayoutEncoder colored;
    final PatternLayoutEncoder highlighted;

    public Encoders() {
        context.setMDCAdapter(new LogbackMDCAdapter());
        context.putProperty("PID", "4242");
        context.putProperty("APPLICATION_NAME", "shop");
        String pattern = bootsPattern(context);

        ActiveSettings.set(LogSettings.read(
                Settings.none(),
                Capabilities.of(ColorModel.TRUE_COLOR),
                Capabilities.plain(),
                Theme.defaults(),
                List.of(),
                false));

        noConverters =
                start(new PatternLayoutEncoder(), pattern.replaceAll("%clr\\((.*?)\\)\\{[a-z]*}", "$1"), context);
        colored = start(ours(false), pattern, context);
        highlighted = start(ours(true), pattern, context);
    }

    private static String bootsPattern(LoggerContext context) {
        String xml = "<configuration><include resource='org/springframework/boot/logging/logback/defaults.xml'/>"
                + "<property scope='context' name='pattern' value='${CONSOLE_LOG_PATTERN}'/></configuration>";
        JoranConfigurator configurator = new JoranConfigurator();
        configurator.setContext(context);
        try {
            configurator.doConfigure(new ByteArrayInputStream(xml.getBytes(UTF_8)));
        } catch (JoranException e) {
            throw new IllegalStateException(e);
        }
        return context.getProperty("pattern");
    }

    private static AnsiPatternEncoder ours(boolean highlight) {
        AnsiPatternEncoder encoder = new AnsiPatternEncoder();
        encoder.setDestination("stdout");
        encoder.setHighlight(highlight);
        return encoder;
    }

    private static PatternLayoutEncoder start(PatternLayoutEncoder encoder, String pattern, LoggerContext context) {
        encoder.setContext(context);
        encoder.setCharset(UTF_8);
        encoder.setPattern(pattern);
        encoder.start();
        return encoder;
    }
}
