package dev.ansigate.cli.internal.failure;

import dev.ansigate.Ansi;
import dev.ansigate.AnsiConsole;
import dev.ansigate.autoconfigure.internal.settings.AnsiProperties;
import dev.ansigate.autoconfigure.internal.settings.StreamGates;
import dev.ansigate.logformat.internal.throwable.ThrowableSnapshot;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.SpringBootExceptionReporter;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.Ordered;
import org.springframework.core.io.support.SpringFactoriesLoader;
import org.springframework.core.io.support.SpringFactoriesLoader.ArgumentResolver;

/**
 * Prints a failed run as one message on stderr. Boot then logs no stack trace, keeps the JVM from printing one, and still
 * sets the exit code.
 */
final class FailureReporter implements SpringBootExceptionReporter, Ordered {

    private final @Nullable ConfigurableApplicationContext context;

    /** @param context null if the run failed before there was one */
    FailureReporter(@Nullable ConfigurableApplicationContext context) {
        this.context = context;
    }

    /**
     * This reporter belongs last, but Boot's failure analyzers already have the lowest precedence, and the class path
     * would break the tie. So it goes first, and asks the others itself.
     */
    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }

    @Override
    public boolean reportException(Throwable failure) {
        // Boot rethrows an Error in a new exception, whose trace the JVM prints whatever a reporter has done.
        if (context == null || !(failure instanceof RuntimeException)) {
            return false;
        }
        AnsiProperties properties;
        try {
            properties = AnsiProperties.from(context.getEnvironment());
        } catch (RuntimeException invalidSetting) {
            return false;
        }
        if (!properties.enabled()) {
            return false;
        }
        if (failure instanceof StdoutFailedException lostOutput && lostOutput.isAlreadyReported()) {
            return true;
        }
        List<ThrowableSnapshot> chain = ThrowableSnapshot.of(failure).chain();
        // Boot's analyzers would follow a circular cause without end.
        if (!chain.get(chain.size() - 1).circular() && isReportedByAnother(failure, context)) {
            return true;
        }
        if (FailureLine.mayDefeatAMask()) {
            return false;
        }
        AnsiConsole stderr = console(context, properties).err();
        stderr.println(FailureLine.report(failure, "--debug", context.getEnvironment(), stderr.ansi()));
        return true;
    }

    private static boolean isReportedByAnother(Throwable failure, ConfigurableApplicationContext context) {
        return SpringFactoriesLoader.forDefaultResourceLocation(context.getClassLoader())
                .load(
                        SpringBootExceptionReporter.class,
                        ArgumentResolver.of(ConfigurableApplicationContext.class, context))
                .stream()
                .anyMatch(other -> !(other instanceof FailureReporter) && other.reportException(failure));
    }

    /** A context that failed to start has no beans left. */
    private static AnsiConsole console(ConfigurableApplicationContext context, AnsiProperties properties) {
        AnsiConsole bean =
                context.isActive() ? context.getBeanProvider(AnsiConsole.class).getIfUnique() : null;
        if (bean != null) {
            return bean;
        }
        StreamGates gates = StreamGates.detect(properties);
        return AnsiConsole.system(
                Ansi.of(gates.stdout(), properties.theme()), Ansi.of(gates.stderr(), properties.theme()));
    }
}
