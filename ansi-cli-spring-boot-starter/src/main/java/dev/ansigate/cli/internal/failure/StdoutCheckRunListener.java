package dev.ansigate.cli.internal.failure;

import dev.ansigate.autoconfigure.internal.settings.AnsiProperties;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.SpringApplicationRunListener;
import org.springframework.context.ConfigurableApplicationContext;

/**
 * Fails the run if the runners' output was lost. Boot treats an exception from here much like one from a runner: it
 * reports it, closes the context and throws it out of {@code main}, which gives the exit code 1.
 *
 * <p>The other hooks would change the application, or miss it. A runner or an {@code ExitCodeGenerator} of ours would be
 * found wherever the application looks up its own by type, and Boot asks a generator only in {@code SpringApplication.exit}.
 * The exception of an event listener is lost if the application's multicaster has an error handler.
 */
final class StdoutCheckRunListener implements SpringApplicationRunListener {

    @Override
    public void contextPrepared(ConfigurableApplicationContext context) {
        StdoutCheck.examineStdout();
    }

    /** This listener has no order, so it runs after Boot's own, and sees what listeners of the ready event have printed. */
    @Override
    public void ready(ConfigurableApplicationContext context, @Nullable Duration timeTaken) {
        if (StdoutCheck.outputWasLost()
                && AnsiProperties.from(context.getEnvironment()).enabled()) {
            // The bean exists only beside picocli, and a listener of the ready event may have closed the context.
            StdoutCheck check = context.isActive()
                    ? context.getBeanProvider(StdoutCheck.class).getIfUnique(StdoutCheck::new)
                    : new StdoutCheck();
            throw check.failure();
        }
    }
}
