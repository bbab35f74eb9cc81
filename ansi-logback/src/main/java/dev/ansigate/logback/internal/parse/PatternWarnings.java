package dev.ansigate.logback.internal.parse;

import ch.qos.logback.core.spi.ContextAware;
import dev.ansigate.internal.controls.Controls;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** Reports what is wrong with one pattern as status warnings, each once. */
public final class PatternWarnings implements Consumer<String> {

    /**
     * Bounds the set of warnings, which a converter that fails with a new message on every event would grow without
     * end.
     */
    private static final int MAX_WARNINGS = 32;

    private final ContextAware layout;
    private final String pattern;
    private final Set<String> warned = ConcurrentHashMap.newKeySet();

    public PatternWarnings(ContextAware layout, String pattern) {
        this.layout = layout;
        this.pattern = pattern;
    }

    @Override
    public void accept(String problem) {
        if (warned.size() < MAX_WARNINGS && warned.add(problem)) {
            layout.addWarn(Controls.escape(
                    problem + (problem.endsWith("?") ? "" : ".") + " In the pattern \"" + pattern + "\""));
        }
    }
}
