package com.example.comparison;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.style.Theme;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.support.GenericApplicationContext;

/** An application that knows AnsiGate, or uses the very callback that AnsiGate uses, on a real server. */
@ExtendWith(OutputCaptureExtension.class)
class OwnBeansTest {
    private static final String COMPACT = "--app.ansi.logging.layout=compact --app.ansi.logging.request-lines=always";

    @ParameterizedTest
    @ValueSource(strings = {"--app.ansi.enabled=false", "--app.ansi.logging.layout=standard", COMPACT})
    void itsThemeIsCreatedInTheOrderOfItsDefinition(String arguments) {
        List<String> created = new ArrayList<>();

        run(arguments, context -> {
            context.registerBean("first", Object.class, () -> created.add("first"));
            context.registerBean(Theme.class, () -> {
                created.add("theme");
                return Theme.defaults();
            });
        });

        assertThat(created).containsExactly("first", "theme");
    }

    @Test
    void itsCallbackReplacesOursAndThePersonIsTold(CapturedOutput output) {
        AtomicBoolean ran = new AtomicBoolean();

        run(
                COMPACT,
                context -> context.registerBean(
                        BeanFactoryPostProcessor.class,
                        () -> beans -> beans.addSingletonCallback("contextAttributes", attributes -> ran.set(true))));

        assertThat(ran).isTrue();
        assertThat(output).contains("AnsiGate: requests get no lines", "contextAttributes");
    }

    private static void run(String arguments, ApplicationContextInitializer<GenericApplicationContext> beans) {
        SpringApplication application = new SpringApplication(ComparisonApp.class);
        application.addInitializers(beans);
        application.run(arguments.split(" ")).close();
    }
}
