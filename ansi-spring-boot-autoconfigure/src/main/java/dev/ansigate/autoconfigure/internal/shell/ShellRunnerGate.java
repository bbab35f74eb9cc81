package dev.ansigate.autoconfigure.internal.shell;

import dev.ansigate.Ansi;
import dev.ansigate.autoconfigure.internal.settings.AnsiProperties;
import java.io.PrintWriter;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.core.env.Environment;
import org.springframework.shell.core.ConsoleInputProvider;
import org.springframework.shell.core.NonInteractiveShellRunner;
import org.springframework.shell.core.ShellRunner;
import org.springframework.shell.core.SystemShellRunner;
import org.springframework.shell.core.command.CommandParser;
import org.springframework.shell.core.command.CommandRegistry;

/** Without JLine, Spring Shell's two runners make their own writers. They are replaced by ones that filter. */
public record ShellRunnerGate(BeanFactory beans) implements BeanPostProcessor {

    @Override
    public Object postProcessAfterInitialization(Object bean, String beanName) {
        if (!(bean instanceof ShellRunner) || !AnsiProperties.isEnabledIn(beans)) {
            return bean;
        }
        if (beanName.equals("nonInteractiveShellRunner") && bean.getClass() == NonInteractiveShellRunner.class) {
            Ansi ansi = beans.getBean(Ansi.class);
            return new NonInteractiveShellRunner(
                    beans.getBean(CommandParser.class),
                    beans.getBean(CommandRegistry.class),
                    new PrintWriter(
                            ansi.filter(System.out), true, ansi.capabilities().charset()));
        }
        if (beanName.equals("systemShellRunner") && bean.getClass() == SystemShellRunner.class) {
            SystemShellRunner runner = new FilteringRunner(beans);
            runner.setDebugMode(
                    beans.getBean(Environment.class).getProperty("spring.shell.debug.enabled", Boolean.class, false));
            return runner;
        }
        return bean;
    }

    private static final class FilteringRunner extends SystemShellRunner {

        private final Ansi ansi;

        FilteringRunner(BeanFactory beans) {
            super(
                    beans.getBean(ConsoleInputProvider.class),
                    beans.getBean(CommandParser.class),
                    beans.getBean(CommandRegistry.class));
            this.ansi = beans.getBean(Ansi.class);
        }

        @Override
        public void print(String message) {
            super.print(ansi.filter(message));
        }

        @Override
        public PrintWriter getWriter() {
            return new PrintWriter(ansi.filter(super.getWriter()), true);
        }
    }
}
