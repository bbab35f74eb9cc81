package dev.ansigate.cli.internal.failure;

import dev.ansigate.autoconfigure.internal.settings.AnsiProperties;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.springframework.boot.ExitCodeExceptionMapper;
import org.springframework.boot.ExitCodeGenerator;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.ConfigurableApplicationContext;

/**
 * Adds an exit code for an exception whose causes form a circle. Where no mapper gives a code, Boot searches the causes for
 * one, and on a circle that ends in a {@code StackOverflowError}.
 */
final class CircularCauseInitializer implements ApplicationContextInitializer<ConfigurableApplicationContext> {

    @Override
    public void initialize(ConfigurableApplicationContext context) {
        if (AnsiProperties.from(context.getEnvironment()).enabled()) {
            ExitCodeExceptionMapper mapper = CircularCauseInitializer::exitCode;
            context.getBeanFactory().registerSingleton("ansiCircularCauseExitCode", mapper);
        }
    }

    /** 0 leaves the choice to other mappers and to Boot. */
    private static int exitCode(Throwable failure) {
        Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        // Boot's search also ends at an exception that has a code of its own.
        for (Throwable each = failure; each != null && !(each instanceof ExitCodeGenerator); each = each.getCause()) {
            if (!seen.add(each)) {
                return 1;
            }
        }
        return 0;
    }
}
