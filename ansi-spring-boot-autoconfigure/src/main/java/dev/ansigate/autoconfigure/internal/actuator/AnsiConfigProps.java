package dev.ansigate.autoconfigure.internal.actuator;

import dev.ansigate.internal.settings.Settings;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The properties as they were written, for Actuator's {@code configprops}. Nothing else reads it, and all values are
 * strings, so that binding cannot reject what {@link Settings} accepts.
 */
@ConfigurationProperties(prefix = "app.ansi", ignoreInvalidFields = true)
public record AnsiConfigProps(
        @DefaultValue("true") String enabled,
        @Nullable String noColor,
        @Nullable String forceColor,
        @Nullable String colorModel,
        @Nullable String hyperlinks,
        @Nullable String width,
        @DefaultValue("false") String diagnose,
        @DefaultValue Map<String, String> theme,
        @DefaultValue Banner banner,
        @DefaultValue Logging logging,
        @DefaultValue Cli cli) {

    record Cli(@DefaultValue("stderr") String logStream) {}

    record Banner(
            @DefaultValue("false") String markup,
            @DefaultValue List<String> gradient) {}

    record Rule(
            @DefaultValue List<String> words,
            @Nullable String pattern,
            @Nullable String style) {}

    record Logging(
            @DefaultValue("standard") String layout,
            @DefaultValue("false") String patternHidesNothing,
            @DefaultValue List<String> hiddenKeys,
            @DefaultValue List<String> shownKeys,
            @DefaultValue Map<String, Rule> highlightRules,
            @DefaultValue("safe") String escapes,
            @DefaultValue("keep") String multiline,
            @Nullable String highlight,
            @DefaultValue("false") String colorFiles,
            @DefaultValue("false") String keyValues,
            @DefaultValue("true") String requestLines,
            @DefaultValue("true") String readyNotice,
            @DefaultValue StackTrace stackTrace) {}

    record StackTrace(
            @DefaultValue("false") String fold,
            @DefaultValue("true") String source,
            @DefaultValue List<String> applicationPackages) {}
}
