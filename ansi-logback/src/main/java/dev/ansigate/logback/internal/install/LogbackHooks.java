package dev.ansigate.logback.internal.install;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.PatternLayout;
import ch.qos.logback.core.pattern.DynamicConverter;
import ch.qos.logback.core.pattern.parser.Parser;
import ch.qos.logback.core.spi.ConfigurationEventListener;
import ch.qos.logback.core.spi.ContextAware;
import dev.ansigate.logformat.internal.settings.ActiveSettings;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Registers AnsiGate's conversion words and its configuration listener: the two hooks that outlive a reset of the context. */
@SuppressWarnings("rawtypes") // Logback's converter map is raw.
final class LogbackHooks {

    private static final Map<String, Supplier<DynamicConverter>> DISPLACED = new HashMap<>();

    private static final ConfigurationEventListener AFTER_CONFIGURATION = event -> {
        if (event.getEventType().name().startsWith("CONFIGURATION_ENDED")
                && event.getData() instanceof ContextAware source
                && source.getContext() instanceof LoggerContext context) {
            LayoutInstaller.installInAll(context);
        }
    };

    /**
     * Creates AnsiGate's converter for a conversion word. One class serves all words, since a lambda for each would
     * have to be linked while the application starts.
     */
    private record ConverterSupplier(String word) implements Supplier<DynamicConverter> {
        @Override
        public DynamicConverter get() {
            return switch (word) {
                case "ansi" -> new ReportingConverters.Ansi();
                case "replace" -> new ReportingConverters.ReplacingCompositeConverter();
                case "clr" -> new ReportingConverters.Clr();
                case "m" -> new ReportingConverters.MessageConverter();
                case "n" -> new ReportingConverters.LineSeparatorConverter();
                case "c" -> new ReportingConverters.LoggerConverter();
                case "t" -> new ReportingConverters.ThreadConverter();
                case "X" -> new ReportingConverters.MDCConverter();
                case "ex" -> new ReportingConverters.ThrowableProxyConverter();
                default -> throw new IllegalArgumentException(word);
            };
        }
    }

    private LogbackHooks() {}

    /**
     * Registers the hooks anew, according to {@code app.ansi.enabled}. While that property is false, only {@code %ansi}
     * and {@code %replace} are registered, so that a pattern with {@code %ansi} still prints.
     */
    static synchronized void update(LoggerContext context) {
        remove(context);
        registerWords("ansi");
        registerWords("replace");
        if (!ActiveSettings.isOff()) {
            registerWords("clr");
            registerWords("m", "msg", "message");
            registerWords("n");
            registerWords("c", "lo", "logger");
            registerWords("t", "thread");
            registerWords("X", "mdc");
            registerWords("ex", "exception", "throwable");
            context.addConfigurationEventListener(AFTER_CONFIGURATION);
        }
    }

    static synchronized void remove(LoggerContext context) {
        context.removeConfigurationEventListener(AFTER_CONFIGURATION);
        for (Map.Entry<String, Supplier<DynamicConverter>> displaced : DISPLACED.entrySet()) {
            PatternLayout.DEFAULT_CONVERTER_SUPPLIER_MAP.compute(
                    displaced.getKey(),
                    (word, current) -> current == null || isDeclaredIn(LogbackHooks.class, current)
                            ? displaced.getValue()
                            : current);
        }
        DISPLACED.clear();
    }

    /**
     * Registers one of AnsiGate's converters under a conversion word and its aliases. A converter that the application
     * or another library has registered for a word stays, since it may mask text.
     */
    private static void registerWords(String... words) {
        Supplier<DynamicConverter> ours = new ConverterSupplier(words[0]);
        for (String word : words) {
            Supplier<DynamicConverter> current = PatternLayout.DEFAULT_CONVERTER_SUPPLIER_MAP.get(word);
            if (current == null || isDeclaredIn(PatternLayout.class, current) || isDeclaredIn(Parser.class, current)) {
                DISPLACED.put(word, PatternLayout.DEFAULT_CONVERTER_SUPPLIER_MAP.put(word, ours));
            }
        }
        // %prefix looks up a converter's label by class name, so our subclass needs the label of Logback's class.
        Class<?> type = ours.get().getClass();
        String label = PatternLayout.CONVERTER_CLASS_TO_KEY_MAP.get(
                type.getSuperclass().getName());
        if (label != null) {
            PatternLayout.CONVERTER_CLASS_TO_KEY_MAP.put(type.getName(), label);
        }
    }

    private static boolean isDeclaredIn(Class<?> owner, Supplier<?> supplier) {
        return supplier.getClass().getName().startsWith(owner.getName() + "$");
    }
}
