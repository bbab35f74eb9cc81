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
 * CaptureConsole} asks for. Spring's test context cache compares customizers, so this is a record: tests with equal
 * consoles share a context.
 */
record CaptureContextCustomizer(int columns, int rows, boolean interactive)
        implements ContextCustomizer, BeanPostProcessor {
    /** Found by Spring's test framework. */
    static final class Factory implements ContextCustomizerFactory {
        @Override
        public @Nullable ContextCustomizer createContextCustomizer(
                Class<?> testClass, List<ContextConfigurationAttributes> configuration) {
            CaptureConsole capture = TestContextAnnotationUtils.findMergedAnnotation(testClass, CaptureConsole.class);
            return capture == null
                    ? null
                    : new CaptureContextCustomizer(capture.columns(), capture.rows(), capture.interactive());
        }
    }

    @Override
    public void customizeContext(ConfigurableApplicationContext context, MergedContextConfiguration configuration) {
        context.getBeanFactory().addBeanPostProcessor(this);
    }

    @Override
    public Object postProcessBeforeInitialization(Object bean, String beanName) {
        return bean instanceof Capabilities gate
                        && (beanName.equals("ansiCapabilities") || beanName.equals("ansiStderrCapabilities"))
                ? gate.withSize(columns, rows).withInteractive(interactive).withCharset(UTF_8)
                : bean;
    }
}
