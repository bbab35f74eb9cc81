package dev.ansigate.autoconfigure;

import dev.ansigate.Ansi;
import dev.ansigate.AnsiConsole;
import dev.ansigate.autoconfigure.internal.settings.AnsiProperties;
import java.io.PrintWriter;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.annotation.Bean;
import picocli.CommandLine;
import picocli.CommandLine.Help;

/**
 * Makes the help and the errors of each picocli {@code CommandLine} bean follow the colour support of the stream that
 * they go to.
 */
@AutoConfiguration(after = AnsiAutoConfiguration.class)
@ConditionalOnClass(CommandLine.class)
@ConditionalOnBean(AnsiConsole.class)
public final class AnsiPicocliAutoConfiguration {

    AnsiPicocliAutoConfiguration() {}

    @Bean
    static BeanPostProcessor ansiPicocliGate(ObjectProvider<AnsiConsole> console, BeanFactory beans) {
        return new BeanPostProcessor() {
            @Override
            public Object postProcessAfterInitialization(Object bean, String beanName) {
                if (bean instanceof CommandLine commandLine && AnsiProperties.isEnabledIn(beans)) {
                    gate(
                            commandLine,
                            console.getObject().ansi(),
                            console.getObject().err().ansi());
                }
                return bean;
            }
        };
    }

    private static void gate(CommandLine commandLine, Ansi out, Ansi err) {
        boolean anyOpen =
                out.capabilities().shouldEmitAnsi() || err.capabilities().shouldEmitAnsi();
        commandLine.setColorScheme(new Help.ColorScheme.Builder(commandLine.getColorScheme())
                .ansi(anyOpen ? Help.Ansi.ON : Help.Ansi.OFF)
                .build());
        commandLine.setOut(new PrintWriter(out.filter(commandLine.getOut()), true));
        commandLine.setErr(new PrintWriter(err.filter(commandLine.getErr()), true));
    }
}
