package dev.ansigate.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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

    @Test
    void everyJavaExampleCompiles(@TempDir Path folder) throws IOException {
        List<String> examples = new ArrayList<>();
        int fences = 0;
        for (Path page : pages()) {
            examples.addAll(all("(?s)```java\n(.*?)```", page));
            // Counted line by line and leniently, so that a fence which the pattern above misses fails the test.
            for (String line : Files.readAllLines(page)) {
                fences += line.matches("(?i)[\\s>]*(```+|~~~+)\\s*java\\b.*") ? 1 : 0;
            }
        }

        assertThat(examples).isNotEmpty().hasSize(fences);
        assertThat(compilerErrors(examples, folder)).isEmpty();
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
            Files.writeString(source, SURROUNDINGS.formatted(i, examples.get(i)));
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
