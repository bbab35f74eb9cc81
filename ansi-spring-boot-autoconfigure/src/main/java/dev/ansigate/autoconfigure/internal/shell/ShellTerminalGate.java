package dev.ansigate.autoconfigure.internal.shell;

import dev.ansigate.Ansi;
import dev.ansigate.autoconfigure.internal.settings.AnsiProperties;
import dev.ansigate.internal.filter.EscapeFilter;
import java.io.PrintWriter;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import org.jline.terminal.Terminal;
import org.jline.terminal.spi.TerminalExt;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.config.BeanPostProcessor;

/**
 * Filters the writer of Spring Shell's terminal, which prompt, highlighting and command output all use. On a real
 * terminal only styles are touched: making it a dumb one would turn line editing off along with the colour.
 */
public record ShellTerminalGate(BeanFactory beans) implements BeanPostProcessor {

    @Override
    public Object postProcessAfterInitialization(Object bean, String beanName) {
        if (beanName.equals("terminal") && bean instanceof TerminalExt terminal && AnsiProperties.isEnabledIn(beans)) {
            return Proxy.newProxyInstance(
                    TerminalExt.class.getClassLoader(),
                    new Class<?>[] {TerminalExt.class},
                    new Gated(terminal, beans.getBean(Ansi.class)));
        }
        return bean;
    }

    private static final class Gated implements InvocationHandler {

        private final Terminal terminal;
        private final PrintWriter writer;
        private final String type;

        Gated(Terminal terminal, Ansi ansi) {
            boolean dumb = terminal.getType().startsWith(Terminal.TYPE_DUMB);
            this.terminal = terminal;
            this.writer = new PrintWriter(
                    dumb
                            ? ansi.filter(terminal.writer())
                            : EscapeFilter.ofStylesOnly(terminal.writer(), ansi.capabilities(), ansi.counts()),
                    true);
            this.type = dumb && ansi.capabilities().shouldEmitAnsi() ? Terminal.TYPE_DUMB_COLOR : terminal.getType();
        }

        @Override
        public @Nullable Object invoke(Object proxy, Method method, @Nullable Object @Nullable [] arguments)
                throws Throwable {
            try {
                return switch (method.getName()) {
                    case "writer" -> writer;
                    case "getType" -> type;
                    default -> method.invoke(terminal, arguments);
                };
            } catch (InvocationTargetException e) {
                throw e.getTargetException();
            }
        }
    }
}
