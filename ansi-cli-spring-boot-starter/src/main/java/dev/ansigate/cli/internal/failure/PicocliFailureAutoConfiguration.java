package dev.ansigate.cli.internal.failure;

import dev.ansigate.Ansi;
import dev.ansigate.AnsiConsole;
import dev.ansigate.autoconfigure.AnsiAutoConfiguration;
import dev.ansigate.autoconfigure.internal.settings.AnsiProperties;
import java.util.LinkedHashMap;
import java.util.Map;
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

/** Gives the commands of each {@code CommandLine} bean the one-line failure. picocli catches every exception, so none reaches Spring Boot. */
@AutoConfiguration(after = AnsiAutoConfiguration.class)
@ConditionalOnClass(CommandLine.class)
@ConditionalOnBean(AnsiConsole.class)
public final class PicocliFailureAutoConfiguration {

    PicocliFailureAutoConfiguration() {}

    @Bean
    static BeanPostProcessor ansiPicocliFailures(BeanFactory beans) {
        return new BeanPostProcessor() {
            @Override
            public Object postProcessAfterInitialization(Object bean, String beanName) {
                if (bean instanceof CommandLine commandLine && AnsiProperties.isEnabledIn(beans)) {
                    install(
                            commandLine,
                            new Handler(
                                    beans.getBean(Environment.class),
                                    beans.getBean(AnsiConsole.class).err().ansi()));
                }
                return bean;
            }
        };
    }

    /** A handler that the application has set stays, also on a subcommand, which picocli's setter overwrites. */
    private static void install(CommandLine commandLine, Handler handler) {
        if (commandLine.getExecutionExceptionHandler().getClass().getName().startsWith("picocli.CommandLine$")) {
            Map<CommandLine, IExecutionExceptionHandler> before = new LinkedHashMap<>();
            collect(commandLine, before);
            commandLine.setExecutionExceptionHandler(handler);
            before.forEach(CommandLine::setExecutionExceptionHandler);
        }
    }

    private static void collect(CommandLine parent, Map<CommandLine, IExecutionExceptionHandler> handlers) {
        for (CommandLine child : parent.getSubcommands().values()) {
            handlers.put(child, child.getExecutionExceptionHandler());
            collect(child, handlers);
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
