package dev.ansigate.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.it.support.FullBuild;
import dev.ansigate.it.support.NeedsTools;
import dev.ansigate.it.support.Tmux;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compiles the picocli tool of {@code docs/cli.md} against the jars of a consumer, and runs it. */
@NeedsTools("tmux")
class PicocliToolIT {

    @ParameterizedTest
    @ValueSource(strings = {"cli-3.5", "cli-4.2"})
    void theToolOfTheDocsFailsInOneLineWithAHintThatWorks(String project, @TempDir Path folder) throws IOException {
        String tool = command(project, folder);
        Files.writeString(folder.resolve("plan.txt"), "a\nb\n");
        Tmux tmux = new Tmux(folder);
        tmux.script("count", "exec " + tool + " \"$@\"");
        try (tmux) {
            tmux.start(120, 30);
            tmux.enter("./count").await("? File");
            tmux.enter("plan.txt").await("✓ File  plan.txt\n2 lines\n");
            tmux.assertEndedWith(0);
            tmux.enter("clear; ./count").await("? File");
            tmux.press("C-d")
                    .awaitMatch("✗ File\nerror: No answer to 'File'[^\n]*DEBUG=true shows the trace\\)\n\\$\n");
            tmux.assertEndedWith(1);
        }

        Shell.Result debugged = Shell.piped("DEBUG=true " + tool + " gone.txt");
        assertThat(debugged.output())
                .contains("NoSuchFileException: gone.txt\n\tat ", "\nerror: no such file or directory: gone.txt\n");
        assertThat(debugged.exitCode()).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cli-3.5", "cli-4.2"})
    void theToolOfTheDocsGivesPropertiesToSpringAndOtherOptionsToPicocli(String project, @TempDir Path folder)
            throws IOException {
        String tool = command(project, folder);
        Files.writeString(folder.resolve("plan.txt"), "a\nb\n");
        Files.writeString(folder.resolve("application-dev.properties"), "spring.main.banner-mode=console");

        Shell.Result configured = Shell.piped(
                "cd '" + folder + "' && " + tool + " --spring.profiles.active=dev plan.txt --app.ansi.diagnose=true");
        assertThat(configured.output())
                .contains(":: Spring Boot ::", "AnsiGate\n  stdout\n")
                .endsWith("\n2 lines\n");
        assertThat(configured.exitCode()).isZero();

        Shell.Result mistyped = Shell.piped(tool + " --fiel=plan.txt");
        assertThat(mistyped.output()).startsWith("Unknown option: '--fiel=plan.txt'");
        assertThat(mistyped.exitCode()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cli-3.5", "cli-4.2"})
    void theToolOfTheDocsFailsIfItsResultCannotBeWritten(String project, @TempDir Path folder) throws IOException {
        Path plan = Files.writeString(folder.resolve("plan.txt"), "a\nb\n");

        Shell.Result lost = Shell.piped(command(project, folder) + " '" + plan + "' >/dev/full");

        assertThat(lost.output())
                .startsWith("error: could not write to standard output")
                .hasLineCount(1);
        assertThat(lost.exitCode()).isEqualTo(1);
    }

    /** Compiles the tool and returns the command that starts it. Only the full build has the project for Boot 3.5. */
    private static String command(String project, Path folder) throws IOException {
        if (project.equals("cli-3.5")) {
            FullBuild.assumeOn();
        }
        return Shell.quickJava() + " -cp '" + compile(project, folder) + "' tool.Count";
    }

    /** Returns the class path. */
    private static String compile(String project, Path folder) throws IOException {
        List<String> classPath =
                new ArrayList<>(List.of(folder.resolve("classes").toString()));
        try (JarFile app = new JarFile("target/it/consumers/" + project + "/target/app.jar")) {
            for (JarEntry entry :
                    app.stream().filter(any -> any.getName().endsWith(".jar")).toList()) {
                Path jar = folder.resolve(Path.of(entry.getName()).getFileName());
                Files.copy(app.getInputStream(entry), jar);
                classPath.add(jar.toString());
            }
        }
        Matcher block = Pattern.compile("(?s)```java\n(package tool;.*?)```")
                .matcher(Files.readString(Path.of("../docs/cli.md")));
        assertThat(block.find()).as("docs/cli.md has the tool").isTrue();
        Path source = Files.writeString(folder.resolve("Count.java"), block.group(1));
        String joined = String.join(File.pathSeparator, classPath);
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-cp", joined, "-d", classPath.get(0), source.toString()))
                .as("javac's exit code")
                .isZero();
        return joined;
    }
}
