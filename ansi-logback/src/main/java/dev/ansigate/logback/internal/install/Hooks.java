package dev.ansigate.logback.internal.install;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.PatternLayout;
import ch.qos.logback.core.pattern.DynamicConverter;
import ch.qos.logback.core.pattern.parser.Parser;
import ch.qos.logback.core.spi.ConfigurationEventListener;
import ch.qos.logback.core.spi.ContextAware;
import dev.ansigate.logback.internal.settings.ActiveSettings;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Puts in and takes out the two hooks that outlive a reset of the context: some words, and a configuration listener. */
@SuppressWarnings("rawtypes") // Logback's converter map is raw.
final class Hooks {

    private static final Map<String, Supplier<DynamicConverter>> DISPLACED = new HashMap<>();

    private static final ConfigurationEventListener AT_THE_END = event -> {
        if (event.getEventType().name().startsWith("CONFIGURATION_ENDED")
                && event.getData() instanceof ContextAware source
                && source.getContext() instanceof LoggerContext context) {
            Adoption.adoptAll(context);
        }
    };

    /** One class for all words, since each lambda would be linked while the application starts. */
    private record Maker(String word) implements Supplier<DynamicConverter> {
        @Override
        public DynamicConverter get() {
            return switch (word) {
                case "ansi" -> new Words.Ansi();
                case "replace" -> new Words.Replace();
                case "clr" -> new Words.Clr();
                case "m" -> new Words.MessageConverter();
                case "n" -> new Words.LineSeparatorConverter();
                case "c" -> new Words.LoggerConverter();
                case "t" -> new Words.ThreadConverter();
                case "X" -> new Words.MDCConverter();
                case "ex" -> new Words.ThrowableProxyConverter();
                default -> throw new IllegalArgumentException(word);
            };
        }
    }

    private Hooks() {}

    /** Follows {@code app.ansi.enabled}. While that is false, only what keeps {@code %ansi} printing stays. */
    static synchronized void update(LoggerContext context) {
        remove(context);
        put("ansi");
        put("replace");
        if (!ActiveSettings.isOff()) {
            put("clr");
            put("m", "msg", "message");
            put("n");
            put("c", "lo", "logger");
            put("t", "thread");
            put("X", "mdc");
            put("ex", "exception", "throwable");
            context.addConfigurationEventListener(AT_THE_END);
        }
    }

    static synchronized void remove(LoggerContext context) {
        context.removeConfigurationEventListener(AT_THE_END);
        DISPLACED.forEach((word, stock) -> PatternLayout.DEFAULT_CONVERTER_SUPPLIER_MAP.compute(
                word, (unused, current) -> current == null || comesFrom(Hooks.class, current) ? stock : current));
        DISPLACED.clear();
    }

    /** A word that someone else has put there may be a mask, so it stays. */
    private static void put(String... words) {
        Supplier<DynamicConverter> ours = new Maker(words[0]);
        for (String word : words) {
            Supplier<DynamicConverter> current = PatternLayout.DEFAULT_CONVERTER_SUPPLIER_MAP.get(word);
            if (current == null || comesFrom(PatternLayout.class, current) || comesFrom(Parser.class, current)) {
                DISPLACED.put(word, PatternLayout.DEFAULT_CONVERTER_SUPPLIER_MAP.put(word, ours));
            }
        }
        // %prefix labels a converter by its class.
        Class<?> type = ours.get().getClass();
        String label = PatternLayout.CONVERTER_CLASS_TO_KEY_MAP.get(
                type.getSuperclass().getName());
        if (label != null) {
            PatternLayout.CONVERTER_CLASS_TO_KEY_MAP.put(type.getName(), label);
        }
    }

    private static boolean comesFrom(Class<?> owner, Supplier<?> supplier) {
        return supplier.getClass().getName().startsWith(owner.getName() + "$");
    }
}
