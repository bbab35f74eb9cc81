package dev.ansigate.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
        List<String> arguments = new ArrayList<>(List.of(
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-d",
                folder.toString(),
                "-cp",
                System.getProperty("java.class.path")));
        int count = 0;
        for (Path page : pages()) {
            for (String example : all("(?s)```java\n(.*?)```", page)) {
                arguments.add(Files.writeString(
                                folder.resolve("Example" + count + ".java"), SURROUNDINGS.formatted(count, example))
                        .toString());
                count++;
            }
        }
        ByteArrayOutputStream errors = new ByteArrayOutputStream();

        int result = ToolProvider.getSystemJavaCompiler().run(null, errors, errors, arguments.toArray(String[]::new));

        assertThat(count).isGreaterThan(10);
        assertThat(result).as(errors.toString(UTF_8)).isZero();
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
        for (Path page : pages()) {
            assertThat(all("]\\(([\\w./-]+\\.(?:md|svg))", page))
                    .allSatisfy(link -> assertThat(page.resolveSibling(link)).exists());
        }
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
