package dev.ansigate.autoconfigure;

import dev.ansigate.Ansi;
import dev.ansigate.autoconfigure.internal.settings.AnsiProperties;
import dev.ansigate.autoconfigure.internal.shell.ShellRunnerGate;
import dev.ansigate.autoconfigure.internal.shell.ShellTerminalGate;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.shell.core.ShellRunner;
import org.springframework.shell.jline.tui.style.ThemeActive;

/** Makes Spring Shell's theme, prompt and command output follow the colour support of stdout, with or without JLine. */
@AutoConfiguration(
        after = AnsiAutoConfiguration.class,
        beforeName = "org.springframework.shell.core.autoconfigure.SpringShellAutoConfiguration")
@ConditionalOnClass(ShellRunner.class)
@ConditionalOnBean(Ansi.class)
public final class AnsiShellAutoConfiguration {

    AnsiShellAutoConfiguration() {}

    @Bean
    static BeanPostProcessor ansiShellRunnerGate(BeanFactory beans) {
        return new ShellRunnerGate(beans);
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(ThemeActive.class)
    static final class WithJLine {

        @Bean
        @ConditionalOnMissingBean
        ThemeActive ansiShellTheme(Ansi ansi, BeanFactory beans) {
            // This bean displaces Spring Shell's own, so while AnsiGate is off it has to choose as that one does.
            return () -> (AnsiProperties.isEnabledIn(beans)
                            ? ansi.capabilities().shouldEmitAnsi()
                            : System.getenv("CI") == null && System.getenv("NO_COLOR") == null)
                    ? "default"
                    : "dump";
        }

        @Bean
        static BeanPostProcessor ansiShellTerminalGate(BeanFactory beans) {
            return new ShellTerminalGate(beans);
        }
    }
}
