package dev.ansigate.autoconfigure;

import dev.ansigate.Ansi;
import dev.ansigate.AnsiConsole;
import dev.ansigate.autoconfigure.internal.actuator.Diagnosis;
import dev.ansigate.autoconfigure.internal.observe.ApplicationObserver;
import dev.ansigate.autoconfigure.internal.settings.AnsiProperties;
import dev.ansigate.autoconfigure.internal.startup.GateBeanTracker;
import dev.ansigate.autoconfigure.internal.startup.RunningApplication;
import dev.ansigate.capability.Capabilities;
import dev.ansigate.escape.Cursor;
import dev.ansigate.escape.Erase;
import dev.ansigate.escape.Escape;
import dev.ansigate.escape.Osc;
import dev.ansigate.escape.Screen;
import dev.ansigate.escape.Sgr;
import dev.ansigate.style.Theme;
import dev.ansigate.text.StyleChain;
import java.util.List;
import org.apache.commons.logging.LogFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Fallback;
import org.springframework.context.annotation.Lazy;
import org.springframework.context.annotation.Primary;
import org.springframework.core.env.Environment;

/**
 * Provides the {@link Capabilities} of stdout and stderr, the theme, the console and the builders. Each backs off for a
 * bean of the application's own.
 *
 * <pre>{@code
 * Report(AnsiConsole console, Capabilities stdout, @Qualifier("stderr") Capabilities stderr) { ... }
 * }</pre>
 */
@AutoConfiguration
public final class AnsiAutoConfiguration {

    private static final String STDERR_BEAN = RunningApplication.STDERR_BEAN;

    AnsiAutoConfiguration() {}

    @Bean
    static GateBeanTracker ansiBeanFollower(ConfigurableListableBeanFactory beans, Environment environment) {
        return new GateBeanTracker(beans, environment);
    }

    @Bean
    static ApplicationObserver ansiApplicationObserver() {
        return new ApplicationObserver();
    }

    /**
     * Reads the properties again, since sources such as {@code @PropertySource} arrive after the banner, and warns of
     * unknown keys.
     */
    @Bean
    AnsiProperties ansiGateProperties(Environment environment, GateBeanTracker tracker) {
        AnsiProperties properties = tracker.properties().reread(environment);
        for (String warning : properties.enabled() ? properties.settings().unknownKeys() : List.<String>of()) {
            LogFactory.getLog(AnsiAutoConfiguration.class).warn(warning);
        }
        return properties;
    }

    /**
     * Prints the diagnosis at start-up if {@code app.ansi.diagnose} is true. The property is checked at run time, since
     * ahead-of-time processing would evaluate a condition at build time.
     */
    @Bean
    SmartInitializingSingleton ansiDiagnosis(
            AnsiProperties properties, ObjectProvider<AnsiConsole> console, ApplicationObserver observer) {
        return () -> {
            if (properties.diagnose()) {
                console.ifUnique(unique -> Diagnosis.print(unique, observer.workLines()));
            }
        };
    }

    @Bean
    @Primary
    @Conditional(OnMissingStdoutCapabilities.class)
    Capabilities ansiCapabilities(AnsiProperties properties, GateBeanTracker tracker) {
        return tracker.gatesUnder(properties).stdout();
    }

    @Bean(STDERR_BEAN)
    @Fallback
    @Qualifier("stderr")
    @ConditionalOnMissingBean(name = STDERR_BEAN)
    Capabilities ansiStderrCapabilities(AnsiProperties properties, GateBeanTracker tracker) {
        return tracker.gatesUnder(properties).stderr();
    }

    @Bean
    @ConditionalOnMissingBean
    Theme ansiTheme(AnsiProperties properties) {
        return properties.theme();
    }

    @Bean
    @ConditionalOnMissingBean
    Ansi ansiGate(Capabilities capabilities, Theme theme) {
        return Ansi.of(capabilities, theme);
    }

    @Bean
    @ConditionalOnMissingBean
    AnsiConsole ansiConsole(Ansi ansi, @Qualifier(STDERR_BEAN) Capabilities stderr) {
        return AnsiConsole.system(ansi, Ansi.of(stderr, ansi.theme()));
    }

    @Bean
    @Lazy
    @ConditionalOnMissingBean
    Escape ansiEscape(Ansi ansi) {
        return ansi.escape();
    }

    @Bean
    @Lazy
    @ConditionalOnMissingBean
    Sgr ansiSgr(Ansi ansi) {
        return ansi.sgr();
    }

    @Bean
    @Lazy
    @ConditionalOnMissingBean
    Cursor ansiCursor(Ansi ansi) {
        return ansi.cursor();
    }

    @Bean
    @Lazy
    @ConditionalOnMissingBean
    Erase ansiErase(Ansi ansi) {
        return ansi.erase();
    }

    @Bean
    @Lazy
    @ConditionalOnMissingBean
    Screen ansiScreen(Ansi ansi) {
        return ansi.screen();
    }

    @Bean
    @Lazy
    @ConditionalOnMissingBean
    Osc ansiOsc(Ansi ansi) {
        return ansi.osc();
    }

    @Bean
    @Lazy
    @ConditionalOnMissingBean
    StyleChain ansiStyleChain(Ansi ansi) {
        return ansi.style();
    }
}
