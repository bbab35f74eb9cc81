package dev.ansigate.autoconfigure;

import dev.ansigate.autoconfigure.internal.banner.GatedBanner;
import dev.ansigate.autoconfigure.internal.settings.DeclaredProperties;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.BindingReflectionHintsRegistrar;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.RuntimeHintsRegistrar;
import org.springframework.aot.hint.TypeReference;
import org.springframework.boot.SpringApplication;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** The resources and the reflection that AnsiGate needs in a native image. */
final class AnsiRuntimeHints implements RuntimeHintsRegistrar {

    private static final String JLINE_TERMINAL = "org.jline.terminal.spi.TerminalExt";

    @Override
    public void registerHints(RuntimeHints hints, @Nullable ClassLoader classLoader) {
        hints.resources().registerPattern("dev/ansigate/internal/unicode/unicode.txt");
        hints.resources().registerPattern("dev/ansigate/autoconfigure/AnsiAutoConfiguration.class");
        hints.resources().registerPattern("dev/ansigate/cli/package-info.class");
        hints.resources().registerPattern("META-INF/services/ch.qos.logback.classic.spi.Configurator");

        Optional.ofNullable(ReflectionUtils.findField(SpringApplication.class, "banner"))
                .ifPresent(hints.reflection()::registerField);
        for (String type : List.of(
                GatedBanner.DEFAULT_BANNER_CLASS,
                "java.io.Console",
                "dev.ansigate.logback.AnsiPatternEncoder",
                "dev.ansigate.logback.AnsiPatternLayout",
                "dev.ansigate.logback.internal.install.AnsiConfigurator",
                "org.jline.nativ.Kernel32",
                "org.jline.nativ.Kernel32$CONSOLE_SCREEN_BUFFER_INFO",
                "org.jline.terminal.Terminal",
                JLINE_TERMINAL)) {
            hints.reflection()
                    .registerTypeIfPresent(
                            classLoader,
                            type,
                            MemberCategory.INVOKE_DECLARED_CONSTRUCTORS,
                            MemberCategory.INVOKE_PUBLIC_METHODS);
        }
        for (String opened : List.of("PatternLayoutBase", "DynamicConverter", "CompositeConverter")) {
            hints.reflection().registerTypeIfPresent(classLoader, "ch.qos.logback.core.pattern." + opened, type -> {
                Class<?> loaded = ClassUtils.resolveClassName("ch.qos.logback.core.pattern." + opened, classLoader);
                Stream.of(loaded.getDeclaredFields()).forEach(field -> type.withField(field.getName()));
                type.withMembers(MemberCategory.INVOKE_DECLARED_METHODS);
            });
        }
        hints.reflection()
                .registerTypeIfPresent(
                        classLoader,
                        "org.springframework.boot.logging.logback.StructuredLogEncoder",
                        type -> type.withField("format").withField("charset"));
        hints.reflection().registerTypeIfPresent(classLoader, "picocli.CommandLine");
        new BindingReflectionHintsRegistrar().registerReflectionHints(hints.reflection(), DeclaredProperties.class);
        if (ClassUtils.isPresent(JLINE_TERMINAL, classLoader)) {
            hints.proxies().registerJdkProxy(TypeReference.of(JLINE_TERMINAL));
        }
    }
}
