package dev.ansigate.cli.internal.failure;

import dev.ansigate.Ansi;
import dev.ansigate.AnsiConsole;
import dev.ansigate.autoconfigure.AnsiAutoConfiguration;
import dev.ansigate.autoconfigure.internal.settings.AnsiProperties;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.annotation.Bean;
import org.springframework.core.env.Environment;
import picocli.CommandLine;
import picocli.CommandLine.ExecutionException;
import picocli.CommandLine.IExecutionExceptionHandler;
import picocli.CommandLine.IExecutionStrategy;

/**
 * Gives the commands of each {@code CommandLine} bean the one-line failure, and fails a command whose output was lost.
 * picocli catches every exception, so none reaches Spring Boot.
 */
@AutoConfiguration(after = AnsiAutoConfiguration.class)
@ConditionalOnClass(CommandLine.class)
@ConditionalOnBean(AnsiConsole.class)
public final class PicocliFailureAutoConfiguration {

    PicocliFailureAutoConfiguration() {}

    @Bean
    StdoutCheck ansiStdoutCheck() {
        return new StdoutCheck();
    }

    @Bean
    static BeanPostProcessor ansiPicocliFailures(BeanFactory beans) {
        return new BeanPostProcessor() {
            @Override
            public Object postProcessAfterInitialization(Object bean, String beanName) {
                if (bean instanceof CommandLine commandLine && AnsiProperties.isEnabledIn(beans)) {
                    installHandler(
                            commandLine,
                            new Handler(
                                    beans.getBean(Environment.class),
                                    beans.getBean(AnsiConsole.class).err().ansi()));
                    installCheck(commandLine, beans.getBean(StdoutCheck.class));
                }
                return bean;
            }
        };
    }

    /** A handler that the application has set stays. */
    private static void installHandler(CommandLine commandLine, Handler handler) {
        if (commandLine.getExecutionExceptionHandler().getClass().getName().startsWith("picocli.CommandLine$")) {
            setWithoutSubcommands(
                    commandLine,
                    CommandLine::getExecutionExceptionHandler,
                    CommandLine::setExecutionExceptionHandler,
                    handler);
        }
    }

    private static void installCheck(CommandLine commandLine, StdoutCheck check) {
        IExecutionStrategy strategy = commandLine.getExecutionStrategy();
        if (StdoutCheckStrategy.canWrap(strategy)) {
            setWithoutSubcommands(
                    commandLine,
                    CommandLine::getExecutionStrategy,
                    CommandLine::setExecutionStrategy,
                    new StdoutCheckStrategy(strategy, check));
        }
    }

    /** picocli's setters also overwrite the value of every subcommand, so those values are put back afterwards. */
    private static <T> void setWithoutSubcommands(
            CommandLine commandLine, Function<CommandLine, T> getter, BiConsumer<CommandLine, T> setter, T value) {
        Map<CommandLine, T> before = new LinkedHashMap<>();
        collect(commandLine, getter, before);
        setter.accept(commandLine, value);
        before.forEach(setter);
    }

    private static <T> void collect(CommandLine parent, Function<CommandLine, T> getter, Map<CommandLine, T> values) {
        for (CommandLine child : parent.getSubcommands().values()) {
            values.put(child, getter.apply(child));
            collect(child, getter, values);
        }
    }

    private record Handler(Environment environment, Ansi stderr) implements IExecutionExceptionHandler {
        @Override
        public int handleExecutionException(Exception failure, CommandLine command, CommandLine.ParseResult parsed)
                throws Exception {
            if (FailureLine.mayDefeatAMask()) {
                FailureLine.logTrace(failure);
            } else if (failure instanceof ExecutionException && failure.getCause() instanceof Error) {
                throw failure;
            } else {
                // picocli would refuse --debug as an unknown option.
                command.getErr()
                        .println(stderr.render(
                                FailureLine.report(failure, "the variable DEBUG=true", environment, stderr)));
                command.getErr().flush();
            }
            CommandLine.IExitCodeExceptionMapper mapper = command.getExitCodeExceptionMapper();
            return mapper != null
                    ? mapper.getExitCode(failure)
                    : command.getCommandSpec().exitCodeOnExecutionException();
        }
    }
}
