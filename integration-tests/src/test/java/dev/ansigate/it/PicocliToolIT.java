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
        if (project.equals("cli-3.5")) {
            FullBuild.assumeOn();
        }
        String tool = Shell.quickJava() + " -cp '" + compile(project, folder) + "' tool.Count";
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
