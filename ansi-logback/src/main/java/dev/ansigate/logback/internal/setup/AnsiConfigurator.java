package dev.ansigate.logback.internal.setup;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.PatternLayout;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.classic.spi.ConfiguratorRank;
import ch.qos.logback.core.spi.ContextAwareBase;
import dev.ansigate.logback.internal.pattern.WatchedSupplier;

/**
 * Runs before any other configuration, and configures nothing. It uses only the hooks that outlive a reset of the
 * context: the default converter map and a configuration listener.
 */
@ConfiguratorRank(ConfiguratorRank.CUSTOM_TOP_PRIORITY + 1)
public final class AnsiConfigurator extends ContextAwareBase implements Configurator {

    @Override
    @SuppressWarnings("rawtypes") // Logback's converter map is raw.
    public ExecutionStatus configure(LoggerContext loggerContext) {
        var words = PatternLayout.DEFAULT_CONVERTER_SUPPLIER_MAP;
        synchronized (words) {
            words.putIfAbsent("ansi", PlainStyleConverter::new);
            words.putIfAbsent("clr", PlainStyleConverter::new);
            words.put("replace", PatientReplaceConverter::new);
            words.replaceAll((word, stock) -> stock instanceof WatchedSupplier
                    ? stock
                    : new WatchedSupplier(stock, LateAppenderWatch::startEverywhere));
        }
        LateAppenderWatch.cover(loggerContext);
        loggerContext.addConfigurationEventListener(new XmlConfigurationWatch(loggerContext));
        return ExecutionStatus.INVOKE_NEXT_IF_ANY;
    }
}
