package dev.ansigate.autoconfigure;

import dev.ansigate.AnsiConsole;
import dev.ansigate.widgets.Questions;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Lazy;

/**
 * Provides a {@link Questions} bean for the application's console, unless the application defines its own.
 *
 * @since 0.2.0
 */
@AutoConfiguration(after = AnsiAutoConfiguration.class)
@ConditionalOnClass(Questions.class)
@ConditionalOnBean(AnsiConsole.class)
public final class AnsiQuestionsAutoConfiguration {
    AnsiQuestionsAutoConfiguration() {}

    @Bean
    @Lazy
    @ConditionalOnMissingBean
    Questions ansiQuestions(AnsiConsole console) {
        return Questions.of(console);
    }
}
