package dev.ansigate.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import ch.qos.logback.core.status.Status;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.ansi.AnsiOutput;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;

/** Checks the README and the pages under {@code docs}: Java compiles, configuration runs, and links lead somewhere. */
@Isolated("The applications replace System.out, the system properties and Logback's configuration")
class DocsTest {

    private static final Path ROOT = Path.of("..");
    private static final String SURROUNDINGS = """
            import static org.assertj.core.api.Assertions.assertThat;
            import dev.ansigate.*; import dev.ansigate.capability.*; import dev.ansigate.escape.*; import dev.ansigate.parse.*;
            import dev.ansigate.style.*; import dev.ansigate.test.*; import dev.ansigate.text.*; import dev.ansigate.widgets.*;
            import java.io.*; import java.nio.file.*; import java.util.*;
            import org.junit.jupiter.api.Test; import org.springframework.beans.factory.annotation.*;
            import org.springframework.boot.test.context.SpringBootTest; import org.springframework.context.annotation.*;
            import org.springframework.stereotype.*;
            class Example%d { Ansi ansi; AnsiConsole console; String name; List<Path> files; void example() throws Exception {
            %s
            }}""";

    /** An XML block with one of these first elements is part of a POM, or is Log4j2's and run by {@link Log4j2IT}. Any other has to be Logback's. */
    private static final Pattern OTHER_XML = Pattern.compile(
            "<(Console|project|parent|properties|dependency|dependencies|dependencyManagement|build|plugins?|profiles?)[\\s>]");

    private static final String IMPORTS = "^(\\s*import .*;)+";
    private static final String XML_PROLOG = "(?s)^(\\s|<\\?.*?\\?>|<!--.*?-->)+";
    private static final String CONSOLE = "<appender name='CONSOLE' class='ch.qos.logback.core.ConsoleAppender'>";
    private static final String MESSAGE = "Greetings";

    @EnableAutoConfiguration
    static class ExampleApplication {}

    @Test
    void everyJavaExampleCompiles(@TempDir Path folder) throws IOException {
        List<String> examples = new ArrayList<>();
        for (Path page : pages()) {
            examples.addAll(blocks("java", page));
        }

        assertThat(examples).isNotEmpty();
        assertThat(compilerErrors(examples, folder)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"properties,properties", "ya?ml,yaml", "xml,xml"})
    void everyConfigurationExampleRuns(String language, String extension, @TempDir Path folder) throws IOException {
        List<String> problems = new ArrayList<>();
        int runs = 0;
        for (Path page : pages()) {
            for (String block : blocks(language, page)) {
                if (!OTHER_XML.matcher(block.replaceFirst(XML_PROLOG, "")).lookingAt()) {
                    problemsOf(extension, block, folder).forEach(found -> problems.add(page + ": " + found));
                    runs++;
                }
            }
        }

        assertThat(runs).isPositive();
        assertThat(problems).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            properties | app.ansi.force-colour=true                              | Unknown property
            properties | logging.pattern.console=%ansi<rde>(%m)%n                | did you mean
            yaml       | app.ansi.logging.layout: tiny                           | InvalidSettingException
            xml        | <encoder><pattern>%m%n</pattern><hue>on</hue></encoder> | [hue]
            xml        | <encoder><pattern>%level%n</pattern></encoder>          | no console shows
            """)
    void aBrokenConfigurationIsReported(String extension, String block, String problem, @TempDir Path folder)
            throws IOException {
        assertThat(String.join("\n", problemsOf(extension, block, folder))).contains(problem);
    }

    @Test
    void aBrokenExampleIsReported(@TempDir Path folder) throws IOException {
        assertThat(compilerErrors(List.of("ansi.style();", "ansi.noSuchMethod();"), folder))
                .contains("Example1.java", "noSuchMethod")
                .doesNotContain("Example0.java");
    }

    @Test
    void everyRequirementNamesATestThatExists() throws IOException {
        Path tests = ROOT.resolve("ansi-core/src/test/java/dev/ansigate");
        List<String> existing = new ArrayList<>(all("void ((?:ansi|cap)00\\w+)", tests.resolve("BuildersTest.java")));
        existing.addAll(all("void ((?:ansi|cap)00\\w+)", tests.resolve("capability/CapabilitiesTest.java")));

        assertThat(all("`((?:ansi|cap)00\\w+)`", ROOT.resolve("docs/requirements.md")))
                .hasSize(13)
                .containsExactlyInAnyOrderElementsOf(existing);
    }

    @Test
    void everyLinkLeadsSomewhere() throws IOException {
        assertThat(localLinks(ROOT.resolve("README.md"))).isNotEmpty();
        for (Path page : pages()) {
            assertThat(brokenLinks(page)).as("broken links in %s", page).isEmpty();
        }
    }

    @Test
    void aBrokenLinkIsReported(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("other.md"), "## The `app.ansi` keys\n```sh\n# comment\n```\n");
        Path page = Files.writeString(folder.resolve("page.md"), """
        # Top
        [good](other.md) [good](other.md#the-appansi-keys) [good](#top) [not checked](https://example.com/x.md)
        [bad](gone.md) [bad](other.md#top) [bad](#gone) [bad](other.md#comment) `[code](gone.md)`
        """);

        assertThat(brokenLinks(page)).containsExactly("gone.md", "other.md#top", "#gone", "other.md#comment");
    }

    /** Starts an application with this configuration, logs an event, and gives each warning and error. */
    private static List<String> problemsOf(String extension, String block, Path folder) throws IOException {
        boolean logback = extension.equals("xml");
        Path file = folder.resolve("example." + extension);
        Files.writeString(file, logback ? wholeLogbackFile(block) : block);
        String argument = (logback ? "--logging.config=" : "--spring.config.location=") + file.toUri();

        PrintStream stdout = System.out;
        PrintStream stderr = System.err;
        // Boot passes patterns to Logback in system properties, and would not overwrite them in the next run.
        Properties systemProperties = (Properties) System.getProperties().clone();
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        System.setOut(new PrintStream(output, true, UTF_8));
        System.setErr(System.out);
        try {
            List<String> problems = warningsOfRun(argument);
            if (!output.toString(UTF_8).contains(MESSAGE)) {
                problems.add("no console shows the logged message");
            }
            return problems;
        } catch (RuntimeException failure) {
            return List.of(failure.toString());
        } finally {
            System.setOut(stdout);
            System.setErr(stderr);
            System.setProperties(systemProperties);
            AnsiOutput.setEnabled(AnsiOutput.Enabled.DETECT);
        }
    }

    /** Warnings are taken from Logback and not from the console, whose pattern and levels the example may change. */
    private static List<String> warningsOfRun(String argument) {
        LoggerContext logback = (LoggerContext) LoggerFactory.getILoggerFactory();
        logback.getStatusManager().clear();
        ListAppender<ILoggingEvent> events = new ListAppender<>();
        SpringApplication application = new SpringApplication(ExampleApplication.class);
        application.setWebApplicationType(WebApplicationType.NONE);
        application.setRegisterShutdownHook(false);
        application.setDefaultProperties(
                Map.of("app.ansi.force-color", "true", "logging.register-shutdown-hook", "false"));
        application.addInitializers((ConfigurableApplicationContext context) -> {
            events.setContext(logback);
            events.start();
            logback.getLogger(Logger.ROOT_LOGGER_NAME).addAppender(events);
            logback.getLogger("dev.ansigate").setLevel(Level.WARN);
        });

        List<String> warnings = new ArrayList<>();
        try (ConfigurableApplicationContext context = application.run(argument)) {
            assertThat(context.containsBean("ansiGateProperties")).isTrue(); // This bean warns of unknown properties.
            for (ILoggingEvent event : events.list) {
                if (event.getLevel().isGreaterOrEqual(Level.WARN)) {
                    warnings.add(event.getFormattedMessage());
                }
            }
            logback.getLogger("com.acme.Shop").error(MESSAGE, new IllegalStateException("out of tea"));
            for (Status status : logback.getStatusManager().getCopyOfStatusList()) {
                if (status.getLevel() >= Status.WARN) {
                    warnings.add(status.getMessage());
                }
            }
        }
        return warnings;
    }

    /** Puts a layout, an encoder or an appender into the elements that a page has left out. */
    private static String wholeLogbackFile(String block) {
        String xml = block.replaceFirst(XML_PROLOG, "");
        if (xml.startsWith("<configuration")) {
            return xml;
        }
        String appender = xml.startsWith("<appender") ? xml : CONSOLE + xml + "</appender>";
        String name = appender.replaceFirst("(?s).*?name=[\"'](.*?)[\"'].*", "$1");
        return "<configuration>" + appender + "<root level='INFO'><appender-ref ref='" + name
                + "'/></root></configuration>";
    }

    /** The page's code blocks in a language, which is a regular expression. */
    private static List<String> blocks(String language, Path page) throws IOException {
        List<String> blocks = all("(?s)```" + language + "\n(.*?)```", page);
        // Counted line by line and leniently, so that a fence which the pattern above misses fails the test.
        List<String> fences = Files.readAllLines(page).stream()
                .filter(line -> line.matches("(?i)[\\s>]*(```+|~~~+)\\s*" + language + "\\b.*"))
                .toList();
        assertThat(blocks).as("%s blocks in %s", language, page).hasSameSizeAs(fences);
        return blocks;
    }

    /** The compiler's output if it fails, else an empty string. */
    private static String compilerErrors(List<String> examples, Path folder) throws IOException {
        List<String> arguments = new ArrayList<>(List.of(
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-d",
                folder.toString(),
                "-cp",
                System.getProperty("java.class.path")));
        for (int i = 0; i < examples.size(); i++) {
            Path source = folder.resolve("Example" + i + ".java");
            String example = examples.get(i).replaceFirst("^package .*;", "");
            String body = example.replaceFirst(IMPORTS, "");
            String imports = example.substring(0, example.length() - body.length());
            Files.writeString(source, imports + SURROUNDINGS.formatted(i, body));
            arguments.add(source.toString());
        }
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int result = ToolProvider.getSystemJavaCompiler().run(null, errors, errors, arguments.toArray(String[]::new));
        return result == 0 ? "" : "javac returned " + result + "\n" + errors.toString(UTF_8);
    }

    /** The links to files and headings. Code is left out, since it may show the syntax of a link. */
    private static List<String> localLinks(Path page) throws IOException {
        String prose = Files.readString(page).replaceAll("(?s)```.*?```|`[^`\n]*`", "");
        return Pattern.compile("]\\(([\\w./#-]+)[) ]")
                .matcher(prose)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private static List<String> brokenLinks(Path page) throws IOException {
        List<String> broken = new ArrayList<>();
        for (String link : localLinks(page)) {
            String[] fileAndAnchor = link.split("#", 2);
            Path target = fileAndAnchor[0].isEmpty() ? page : page.resolveSibling(fileAndAnchor[0]);
            if (!Files.exists(target)
                    || (fileAndAnchor.length == 2 && !anchors(target).contains(fileAndAnchor[1]))) {
                broken.add(link);
            }
        }
        return broken;
    }

    /** The anchors that GitHub gives to the page's headings. */
    private static List<String> anchors(Path page) throws IOException {
        return Files.readString(page)
                .replaceAll("(?s)```.*?```", "")
                .lines()
                .filter(line -> line.matches("#+ .*"))
                .map(line -> line.replaceFirst("#+ ", "")
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{N} _-]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
            return Stream.concat(
                            Stream.of(ROOT.resolve("README.md")),
                            docs.filter(page -> page.toString().endsWith(".md")))
                    .toList();
        }
    }

    private static List<String> all(String regex, Path file) throws IOException {
        return Pattern.compile(regex)
                .matcher(Files.readString(file))
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
