package dev.ansigate.log4j2;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.ColorModel;
import dev.ansigate.internal.settings.Setting;
import dev.ansigate.internal.settings.Settings;
import dev.ansigate.log4j2.internal.install.Log4j2Reports;
import dev.ansigate.logformat.internal.settings.ActiveSettings;
import dev.ansigate.logformat.internal.settings.LogOptions;
import dev.ansigate.logformat.internal.settings.LogSettings;
import dev.ansigate.style.Theme;
import dev.ansigate.text.AnsiText;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.apache.logging.log4j.Logger;
import org.apache.logging.log4j.ThreadContext;
import org.apache.logging.log4j.core.LoggerContext;
import org.apache.logging.log4j.core.config.ConfigurationFactory;
import org.apache.logging.log4j.core.config.ConfigurationSource;
import org.apache.logging.log4j.core.config.xml.XmlConfiguration;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** A real Log4j2 context whose stdout is captured. A test may set system properties, which are restored afterwards. */
final class Logs implements BeforeEachCallback, AfterEachCallback {

    static final Capabilities TERMINAL =
            Capabilities.of(ColorModel.BASIC_16).withInteractive(true).withSize(120, 40);

    final LoggerContext context = new LoggerContext("test");
    final Logger logger = context.getLogger("com.acme.App");

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final PrintStream realOut = System.out;
    private final Properties systemProperties =
            (Properties) System.getProperties().clone();

    @Override
    public void beforeEach(ExtensionContext test) {
        use(TERMINAL, "layout=auto");
        System.setOut(new PrintStream(out, true, UTF_8));
    }

    @Override
    public void afterEach(ExtensionContext test) {
        context.stop();
        ThreadContext.clearAll();
        System.setOut(realOut);
        System.setProperties(systemProperties);
        ActiveSettings.setOff(false);
        ActiveSettings.set(null);
    }

    /** Each property is one of {@code app.ansi.logging.*}, written as {@code name=value}. */
    void use(Capabilities stdout, String... properties) {
        Map<String, Setting> values = new HashMap<>();
        for (String property : properties) {
            String[] parts = property.split("=", 2);
            String name = LogOptions.PREFIX + parts[0];
            values.put(Setting.normalize(name), new Setting(name, parts[1], null));
        }
        ActiveSettings.set(LogSettings.read(
                        Settings.of(values, null),
                        stdout,
                        Capabilities.plain(),
                        Theme.defaults(),
                        List.of("com.acme"),
                        false)
                .withJsonMaskReason(() -> null));
    }

    /** Sends all events to the appender named {@code Out}. */
    void configure(String appenders) throws IOException {
        String xml = "<Configuration><Appenders>" + appenders
                + "</Appenders><Loggers><Root level='INFO'><AppenderRef ref='Out'/></Root></Loggers></Configuration>";
        context.start(
                new XmlConfiguration(context, new ConfigurationSource(new ByteArrayInputStream(xml.getBytes(UTF_8)))));
    }

    void configureConsole(String layout) throws IOException {
        configure("<Console name='Out' follow='true'>" + layout + "</Console>");
    }

    /** Reads one of Spring Boot's default files through Log4j2's factories, as Spring Boot does. */
    void configureAsBoot(String file) {
        System.getProperties().putIfAbsent("CONSOLE_LOG_CHARSET", "UTF-8");
        ConfigurationSource source = ConfigurationSource.fromResource(
                "org/springframework/boot/logging/log4j2/" + file, Logs.class.getClassLoader());
        context.start(ConfigurationFactory.getInstance().getConfiguration(context, source));
    }

    byte[] outBytes() {
        return out.toByteArray();
    }

    /** Returns the output, with LF for the platform's line separator. */
    String out() {
        return out.toString(UTF_8).replace(System.lineSeparator(), "\n");
    }

    /** Returns the output's rows without styles and times, with one space for each run of them. */
    List<String> rows() {
        return AnsiText.strip(out())
                .lines()
                .map(row -> row.replaceFirst("^[\\d:.]{12} ", "").strip().replaceAll(" +", " "))
                .toList();
    }

    /** Returns the appenders' lines of the diagnosis. */
    List<String> reports() {
        return Log4j2Reports.of(context).stream()
                .map(report -> report.name() + ": " + report.treatment() + "; " + report.reason())
                .toList();
    }
}
