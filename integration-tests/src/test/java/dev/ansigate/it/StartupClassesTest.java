package dev.ansigate.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.AnsiConsole;
import dev.ansigate.widgets.Questions;
import dev.ansigate.widgets.Table;
import java.io.InputStream;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;

/** Every application pays for each class that the starter loads, at each start and in each test context. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class StartupClassesTest {
    private static final List<String> ONLY_ON_DEMAND = List.of(
            "highlight.Highlighter",
            "compact.CompactLayout",
            "trace.CompactTrace",
            "markup.MarkupWriter",
            "waits.StackSampler",
            "widgets.Table",
            "widgets.QuestionLoop");

    @Test
    void anApplicationInAPipeLoadsNoHighlighterCompactLayoutMarkupOrWidget() {
        assertThat(loaded("--app.ansi.logging.layout=auto"))
                .contains("compile.GatedConverter")
                .doesNotContain(ONLY_ON_DEMAND.toArray(String[]::new));
        assertThat(
                        loaded(
                                "--app.ansi.logging.layout=compact --app.ansi.force-color=true --app.ansi.logging.wait-notices=always --use"))
                .containsAll(ONLY_ON_DEMAND);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void theStandardLayoutLoadsNothingForGradleOrWindowsEvenUnderGradle() {
        String underGradle = "-Duser.variant";

        assertThat(loaded(underGradle, ""))
                .contains("terminal.Linux")
                .noneMatch(
                        name -> name.matches(".*(Gradle|Windows|JLine|terminal\\..*Console(Access|Keys)|Obstacle).*"));
        assertThat(loaded(underGradle, "--app.ansi.logging.layout=auto")).contains("terminal.GradleClient");
    }

    private static List<String> loaded(String arguments) {
        return loaded("", arguments);
    }

    /** Each class of AnsiGate's, by its last package and its name. Those that the verifier loads count too. */
    private static List<String> loaded(String jvmOptions, String arguments) {
        return Pattern.compile("dev\\.ansigate[\\w.]*\\.(\\w+\\.[\\w$]+) source:")
                .matcher(Shell.piped(Shell.java(App.class)
                                        .replace(
                                                " -cp ",
                                                " " + jvmOptions
                                                        + " -XX:+BytecodeVerificationRemote -verbose:class -cp ")
                                + " " + arguments)
                        .output())
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    @EnableAutoConfiguration
    static class App {
        public static void main(String[] args) {
            try (var context = SpringApplication.run(App.class, args)) {
                if (List.of(args).contains("--use")) {
                    context.getBean(AnsiConsole.class)
                            .markup("{}", Table.builder().columns("a").build());
                    Questions.of(context.getBean(AnsiConsole.class), InputStream.nullInputStream())
                            .confirm("Go on?", true);
                }
            }
        }
    }
}
