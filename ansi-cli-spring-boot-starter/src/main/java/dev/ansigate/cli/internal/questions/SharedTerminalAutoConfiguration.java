package dev.ansigate.cli.internal.questions;

import java.util.concurrent.atomic.AtomicReference;
import org.jline.terminal.Terminal;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Lazy;

/**
 * Lets questions read from the application's JLine terminal, such as Spring Shell's. A second reader on the same
 * terminal would compete with it for the keys.
 */
@AutoConfiguration
public final class SharedTerminalAutoConfiguration {
    /** Process-wide, since {@code Questions} works without Spring, and a process has one terminal. */
    private static final AtomicReference<@Nullable ObjectProvider<Terminal>> TERMINALS = new AtomicReference<>();

    static @Nullable Terminal terminal() {
        ObjectProvider<Terminal> terminals = TERMINALS.get();
        return terminals == null ? null : terminals.getIfUnique();
    }

    @Bean
    @Lazy(false)
    DisposableBean ansiSharedTerminal(ObjectProvider<Terminal> terminals) {
        TERMINALS.set(terminals);
        return () -> TERMINALS.compareAndSet(terminals, null);
    }
}
