package dev.ansigate.logback.internal.install;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.PatternLayout;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.classic.spi.ConfiguratorRank;
import ch.qos.logback.core.spi.ContextAwareBase;
import dev.ansigate.internal.terminal.Terminals;
import dev.ansigate.logback.internal.appender.LogbackVersion;
import dev.ansigate.logback.internal.parse.StyleConverter;
import dev.ansigate.logformat.internal.settings.ActiveSettings;
import java.util.Map;

/** Registers AnsiGate's hooks. Logback finds it as a service and runs it first; the real configuration then goes on as usual. */
@ConfiguratorRank(ConfiguratorRank.CUSTOM_TOP_PRIORITY + 1)
public final class AnsiConfigurator extends ContextAwareBase implements Configurator {

    @Override
    public ExecutionStatus configure(LoggerContext loggerContext) {
        install(loggerContext);
        if (!ActiveSettings.isOff()) {
            // Examining a terminal starts a process, which must not be left to the first log call.
            Terminals.ofProcess().examineOutputs();
        }
        // Print directly, since a status warning would make Logback print all its start-up messages. If the starter is
        // present, it logs this warning itself.
        if (!LogbackVersion.isSupported() && !ActiveSettings.isOff() && !ActiveSettings.awaitsSpring()) {
            System.err.println(LogbackVersion.warning());
        }
        return ExecutionStatus.INVOKE_NEXT_IF_ANY;
    }

    /**
     * Adds or removes AnsiGate's hooks, according to {@code app.ansi.enabled}. It may be called any number of times.
     */
    public static void install(LoggerContext context) {
        if (LogbackVersion.isSupported()) {
            LogbackHooks.update(context);
        } else {
            addPlainWordToOldLogback();
        }
    }

    /** Takes all hooks, converters and encoders out, so that a Logback that outlives these classes does not hold on to them. */
    public static void uninstall(LoggerContext context) {
        if (LogbackVersion.isSupported()) {
            LogbackHooks.remove(context);
            LayoutRestorer.restoreAll(context);
        }
    }

    /**
     * Registers {@code %ansi}, without styles, in a Logback that is too old for AnsiGate. Otherwise a pattern that uses
     * the word would stop Spring Boot from starting.
     */
    @SuppressWarnings("unchecked") // The field is gone from the Logback that this is compiled with.
    private static void addPlainWordToOldLogback() {
        try {
            ((Map<String, String>) PatternLayout.class
                            .getField("DEFAULT_CONVERTER_MAP")
                            .get(null))
                    .putIfAbsent("ansi", StyleConverter.class.getName());
        } catch (ReflectiveOperationException e) {
            System.err.println("AnsiGate cannot register %ansi with this Logback: " + e);
        }
    }
}
