package dev.ansigate.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.ansigate.AnsiConsole;
import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.Overrides;
import dev.ansigate.capability.StandardStream;
import dev.ansigate.it.support.NeedsTools;
import dev.ansigate.widgets.Questions;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slf4j.LoggerFactory;
import org.springframework.boot.SpringApplication;

/** Runs the code for other systems in a real JVM on a real pseudo-terminal, as far as Linux can stand in for them. */
@NeedsTools("script")
class OtherSystemsTest {
    private static final String SIZED = "stty rows 31 cols 97; TERM=xterm-256color ";
    private static final String WINDOWS =
            "'-Dos.name=Windows 11' -Dsun.stderr.encoding=cp850 -Dstderr.encoding=cp850 -Dstdin.encoding=cp850";

    @Test
    void aUnixWithoutProcAsksTheShell() {
        String hideProc = "unshare --mount sh -c 'mount -t tmpfs none /proc && exec \"$@\"' - ";
        assumeTrue(Shell.piped(hideProc + "true").exitCode() == 0, "may make a mount namespace");
        String app = SIZED + "LD_LIBRARY_PATH=" + System.getProperty("java.home") + "/lib " + hideProc
                + Shell.java(Report.class);

        assertThat(Shell.onTerminal(app + " </dev/null 2>/dev/null").output())
                .endsWith("proc false, stdout INDEXED_256 97 true, stderr plain 0 false\n");
        assertThat(Shell.onTerminal(app + " | cat").output())
                .endsWith("proc false, stdout plain 0 false, stderr INDEXED_256 97 true\n");
        assertThat(Shell.onTerminal(SIZED + Shell.java(Report.class)).output())
                .isEqualTo("proc true, stdout INDEXED_256 97 true, stderr INDEXED_256 97 true\n");
    }

    @Test
    void onWindowsLinesAreNotWrappedUnlessTheWidthIsSet() {
        String app = SIZED + "WT_SESSION=1 " + java(WINDOWS + " -Dapp.ansi.logging.layout=auto", LongLine.class);

        assertThat(Shell.onTerminal(app).output().lines()).hasSize(1);
        assertThat(Shell.onTerminal(app.replace("WT_SESSION", "APP_ANSI_WIDTH=100 WT_SESSION"))
                        .output()
                        .lines())
                .hasSize(4);
    }

    @Test
    void whereAPasswordMayShowThePromptSaysSo(@TempDir Path folder) throws IOException {
        Path answer = Files.write(folder.resolve("answer"), "süß\r\n".getBytes(Charset.forName("cp850")));
        Path prompt = Files.createFile(folder.resolve("prompt"));
        String typeOncePrompted = "{ for i in $(seq 600); do grep -q Password " + prompt
                + " && break; sleep 0.1; test $i = 600 && echo 'Waited in vain for the prompt' >&2; done; cat " + answer
                + "; } | ";

        assertThat(Shell.piped(typeOncePrompted + java(WINDOWS, Password.class) + " 2>" + prompt)
                        .output())
                .isEqualTo("true");
        assertThat(prompt).content().startsWith("Password [it will show as you type]: ");
        assertThat(Shell.piped("printf 'süß\\n' | " + java(WINDOWS, Password.class))
                        .output())
                .isEqualTo("Password: \ntrue");
    }

    private static String java(String options, Class<?> main) {
        return Shell.java(main).replace(" -cp ", " " + options + " -cp ");
    }

    static final class Report {
        public static void main(String[] args) {
            StringBuilder report = new StringBuilder("proc " + Files.exists(Path.of("/proc/self")));
            for (StandardStream stream : StandardStream.values()) {
                Capabilities found = Capabilities.detect(stream, Overrides.none());
                report.append(", %s %s %d %s"
                        .formatted(
                                stream.label(),
                                found.shouldEmitAnsi() ? found.effectiveColorModel() : "plain",
                                found.width().orElse(0),
                                found.isInteractive()));
            }
            System.out.println(report);
        }
    }

    static final class LongLine {
        public static void main(String[] args) {
            SpringApplication application = new SpringApplication(LongLine.class);
            application.run("--spring.main.banner-mode=off", "--spring.main.log-startup-info=false");
            LoggerFactory.getLogger("app").info("word ".repeat(40));
        }
    }

    static final class Password {
        public static void main(String[] args) {
            System.out.print(new String(Questions.of(AnsiConsole.system()).password("Password")).equals("süß"));
        }
    }
}
