package dev.ansigate.autoconfigure.internal.settings;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.reflect.RecordComponent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DataObjectPropertyName;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * Declares the name, type, default and description of each property. The list of known keys and Actuator's
 * {@code configprops} come from this record, and a test writes the IDE's metadata and the table in the docs from it.
 * The values themselves are read through {@code Settings}, before any bean exists. They are all declared as strings, so
 * that binding them for Actuator cannot reject a value that {@code Settings} accepts.
 */
@ConfigurationProperties(prefix = "app.ansi", ignoreInvalidFields = true)
public record DeclaredProperties(
        @Flag("False leaves the banner and logs as Spring Boot writes them, and turns off the beans'" + " ANSI output.")
        @DefaultValue("true")
        String enabled,

        @Flag("True turns all styling off. False ignores NO_COLOR and spring.output.ansi.enabled=never.") @Nullable
        String noColor,

        @Flag("True styles pipes too, unless colour is turned off. False ignores FORCE_COLOR,"
                + " CLICOLOR_FORCE and spring.output.ansi.enabled=always.")
        @Nullable
        String forceColor,

        @Property("Colour depth to use in place of the detected one.") @Nullable
        String colorModel,

        @Flag("Whether links use OSC 8. If not set, they do in terminals that are known to support it.") @Nullable
        String hyperlinks,

        @Property(
                type = Integer.class,
                value = "Cells that widgets fit where there is no terminal. If not set, COLUMNS.")
        @Nullable
        String width,

        @Flag("Whether to print the decision for each stream, and a test card, at start-up.") @DefaultValue("false")
        String diagnose,

        @Property("Style of each theme role. A new name adds a role.") @DefaultValue
        Map<String, String> theme,

        @DefaultValue Banner banner,
        @DefaultValue Logging logging,
        @DefaultValue Cli cli) {

    /** The description of a boolean property. */
    @Retention(RetentionPolicy.RUNTIME)
    public @interface Flag {
        String value();
    }

    /** The description of any other property. */
    @Retention(RetentionPolicy.RUNTIME)
    public @interface Property {
        String value();

        Class<?> type() default String.class;
    }

    record Banner(
            @Flag("Whether the banner may use markup tags.") @DefaultValue("false")
            String markup,

            @Property("Colours to shade the banner with, from left to right.") @DefaultValue
            List<String> gradient) {}

    record Logging(
            @Property("How log lines look on a console.") @DefaultValue("standard")
            String layout,

            @Flag("Whether the compact layout may replace a console's pattern even if that looks like a mask.")
            @DefaultValue("false")
            String patternHidesNothing,

            @Property("Keys of the key-value pairs and MDC entries that AnsiGate leaves out, besides the usual"
                    + " names of secrets.")
            @DefaultValue
            List<String> hiddenKeys,

            @Property("Keys that are shown although they have the name of a secret.") @DefaultValue
            List<String> shownKeys,

            @Property("What becomes of escape sequences and controls in log events.") @DefaultValue("safe")
            String escapes,

            @Property("Whether continuation lines of event text are marked.") @DefaultValue("keep")
            String multiline,

            @Flag("Whether messages and stack traces get styles. If not set, they do where the pattern has a"
                    + " style word, and a person watches or colour is forced.")
            @Nullable
            String highlight,

            @Property("Rules of your own by name, each with a style, and words or a pattern.") @DefaultValue
            Map<String, Rule> highlightRules,

            @Flag("Whether log files keep the colours of their pattern, unless colour is turned off.")
            @DefaultValue("false")
            String colorFiles,

            @Flag("Whether key-value pairs follow the message on a console whose pattern lacks them.")
            @DefaultValue("false")
            String keyValues,

            @Property("Whether a compact console shows a line for each web request: to a person, to any reader,"
                    + " or not at all.")
            @DefaultValue("true")
            String requestLines,

            @Property("Whether a compact console shows the addresses of a web application once it has started:"
                    + " to a person, to any reader, or not at all.")
            @DefaultValue("true")
            String readyNotice,

            @Property(
                    "Whether a compact console says where the start-up, a request, a job or the shutdown is slow or stuck:"
                            + " to a person, to any reader, or not at all.")
            @DefaultValue("true")
            String waitNotices,

            @Property("How long work may stay at one place before a compact console says where that is.")
            @DefaultValue("5s")
            String waitThreshold,

            @Property("Whether a compact console shows scheduled jobs, messages and outgoing calls: to a person, to any"
                    + " reader, or not at all.")
            @DefaultValue("true")
            String workLines,

            @DefaultValue StackTrace stackTrace) {}

    record Rule(
            @DefaultValue List<String> words,
            @Nullable String pattern,
            @Nullable String style) {}

    record StackTrace(
            @Flag("Whether, on a console, each run of framework frames becomes one counted line. If not"
                    + " set, only the compact layout folds.")
            @Nullable
            String fold,

            @Flag("Whether a compact console that a person reads appends each failure's frames to a file"
                    + " in the project's build folder.")
            @DefaultValue("true")
            String file,

            @Flag("Whether the compact layout reads source files, to show the failing line and to link frames.")
            @DefaultValue("true")
            String source,

            @Property("Packages whose frames stand out. If not set, the package of the main class.") @DefaultValue
            List<String> applicationPackages) {}

    record Cli(
            @Property("Stream of Spring Boot's default console appender, with the command-line starter.")
            @DefaultValue("stderr")
            String logStream) {}

    /**
     * Returns the record component that declares each property, keyed by the property's name below {@code app.ansi}.
     */
    public static Map<String, RecordComponent> byName() {
        Map<String, RecordComponent> found = new LinkedHashMap<>();
        collect("", DeclaredProperties.class, found);
        return found;
    }

    private static void collect(String prefix, Class<?> group, Map<String, RecordComponent> found) {
        for (RecordComponent each : group.getRecordComponents()) {
            String name = prefix + DataObjectPropertyName.toDashedForm(each.getName());
            if (each.getType().isRecord()) {
                collect(name + ".", each.getType(), found);
            } else {
                found.put(name, each);
            }
        }
    }
}
