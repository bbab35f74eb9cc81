package dev.ansigate.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.it.support.NeedsTools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.util.FileSystemUtils;

/** Who reads a JVM that is not process 1, in a PID namespace whose process 1 has a terminal with a size. */
@NeedsTools("script")
class ContainerLogTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        a script as the entry point             | sh start.sh                                           | program
        a command as the entry point            | sh -c 'sh start.sh; true'                             | program
        an init process                         | timeout --foreground 60 sh start.sh                   | program
        an entry point that changes the user    | sh -c 'setpriv --reuid=65534 sh start.sh; true'       | program
        a command that is typed at a shell      | bash --norc -i < start.sh                             | person
        another terminal, as from docker exec   | script -qec 'stty rows 30 cols 90; sh start.sh' /dev/null | person
        """)
    void theTerminalOfProcess1IsALogUnlessTheCommandWasTyped(String situation, String entryPoint, String reader)
            throws IOException {
        BootBatch.assumeProcess1IsPermitted();
        Path classes = Files.createDirectories(folder.resolve("classes"));
        FileSystemUtils.copyRecursively(Path.of("../ansi-core/target/classes"), classes);
        Files.writeString(folder.resolve("Reader.java"), """
        class Reader {
            public static void main(String[] args) {
                boolean watched = dev.ansigate.capability.Capabilities.detect().isWatched();
                System.out.println("read by a " + (watched ? "person" : "program"));
            }
        }""");
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-cp",
                                classes.toString(),
                                "-d",
                                classes.toString(),
                                folder.resolve("Reader.java").toString()))
                .isZero();
        Files.writeString(
                folder.resolve("start.sh"), Shell.quickJava() + " -XX:-UsePerfData -cp classes Reader; true\n");

        Shell.Result run = Shell.onTerminal(
                "cd '" + folder + "'; chmod -R a+rX .; " + BootBatch.SIZED + BootBatch.AS_PROCESS_1 + entryPoint);

        assertThat(run.output()).as(situation).contains("read by a " + reader);
    }
}
