package dev.ansigate.test;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ansigate.capability.Capabilities;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.test.context.ContextConfigurationAttributes;
import org.springframework.test.context.ContextCustomizer;
import org.springframework.test.context.ContextCustomizerFactory;
import org.springframework.test.context.MergedContextConfiguration;
import org.springframework.test.context.TestContextAnnotationUtils;

/**
 * Gives the starter's stdout and stderr {@link Capabilities} beans the size and interactivity that {@link
 * CaptureConsole} asks for, and types its answers each time a context starts. Spring's test context cache compares
 * customizers, so this is a record: tests with equal consoles and answers share a context.
 */
record CaptureContextCustomizer(int columns, int rows, boolean interactive, List<String> answers)
        implements ContextCustomizer, BeanPostProcessor {
    /** Found by Spring's test framework. */
    static final class Factory implements ContextCustomizerFactory {
        @Override
        public @Nullable ContextCustomizer createContextCustomizer(
                Class<?> testClass, List<ContextConfigurationAttributes> configuration) {
            CaptureConsole capture = TestContextAnnotationUtils.findMergedAnnotation(testClass, CaptureConsole.class);
            return capture == null
                    ? null
                    : new CaptureContextCustomizer(
                            capture.columns(), capture.rows(), capture.interactive(), List.of(capture.answers()));
        }
    }

    @Override
    public void customizeContext(ConfigurableApplicationContext context, MergedContextConfiguration configuration) {
        context.getBeanFactory().addBeanPostProcessor(this);
        if (interactive) {
            // The starter decides on request lines before the gates' beans exist, and takes this as a sign that a
            // person will read.
            context.getBeanFactory().registerSingleton("ansiInteractiveCapture", new Object());
        }
        if (answers.isEmpty()) {
            return;
        }
        if (!(System.in instanceof TypedInput input)) {
            throw new IllegalStateException("@CaptureConsole cannot give its answers, since System.in is not its own as"
                    + " the context starts. Remove @TestInstance(PER_CLASS), which starts the context before the"
                    + " capture, or the call of System.setIn.");
        }
        input.replaceWith(answers);
    }

    @Override
    public Object postProcessBeforeInitialization(Object bean, String beanName) {
        return bean instanceof Capabilities gate
                        && (beanName.equals("ansiCapabilities") || beanName.equals("ansiStderrCapabilities"))
                ? gate.withSize(columns, rows).withInteractive(interactive).withCharset(UTF_8)
                : bean;
    }
}
