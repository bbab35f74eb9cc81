package dev.ansigate.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.it.support.FullBuild;
import dev.ansigate.it.support.NeedsTools;
import dev.ansigate.it.support.Tmux;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** While Ctrl-S has paused the terminal, a server answers the requests that it answers on plain Spring Boot. */
@NeedsTools("tmux")
@Execution(ExecutionMode.CONCURRENT)
class PausedTerminalIT {
    /** More than the server has threads. */
    private static final int FAILURES = 260;

    /** More than the queue of notices holds. */
    private static final int REDIRECTS = 1100;

    @ParameterizedTest
    @CsvSource({"TOMCAT,true", "NETTY,true", "TOMCAT,false", "NETTY,false"})
    void everyRequestIsAnswered(ComparedApp.Server server, boolean withStarter, @TempDir Path folder)
            throws IOException {
        if (!withStarter) {
            FullBuild.assumeOn();
        }
        String common = " --serve --app.ansi.logging.layout=auto --spring.main.web-application-type=" + server.stack;
        try (Tmux terminal = new Tmux(folder)) {
            terminal.script(
                    "app",
                    Shell.quickJava() + " -cp '"
                            + new ComparedApp(server, "4.2").classPath(entry -> withStarter || !Shell.isOurs(entry))
                            + "' com.example.comparison.ComparisonApp"
                            + " 'async --logging.config=classpath:logback-async.xml" + common + "' 'default" + common
                            + "'");
            terminal.start(120, 40);
            terminal.enter("./app");

            int port = pause(terminal, "async");
            assertThat(statusesOf(port, "/open/failure", FAILURES))
                    .hasSize(FAILURES)
                    .containsOnly(500);
            assertThat(statusesOf(port, "/open/moved", REDIRECTS))
                    .hasSize(REDIRECTS)
                    .containsOnly(302);
            assertThat(statusesOf(port, "/actuator/health", 1)).containsExactly(200);
            assertThat(terminal.screen()).doesNotContain("/open/");
            terminal.press("C-q");
            if (withStarter) {
                terminal.awaitThat(
                        "the count of dropped lines",
                        () -> terminal.run("capture-pane", "-p", "-S", "-").contains("lines of its own were dropped"));
            }
            terminal.press("Enter");

            port = pause(terminal, "default");
            assertThat(statusesOf(port, "/open/moved", 3)).containsExactly(302, 302, 302);
        }
    }

    /** Returns the run's port once the terminal has stopped, which it has when it no longer takes any output. */
    private static int pause(Tmux terminal, String run) {
        Pattern serving = Pattern.compile(run + " serves on port (\\d+)\\.");
        terminal.awaitMatch(serving.pattern());
        int port = Integer.parseInt(serving.matcher(terminal.screen())
                .results()
                .findFirst()
                .orElseThrow()
                .group(1));
        terminal.press("C-s");
        String write = "printf . | dd oflag=nonblock of=" + terminal.variable("pane_tty");
        terminal.awaitThat("the pause", () -> Shell.piped(write).exitCode() != 0);
        return port;
    }

    private static List<Integer> statusesOf(int port, String path, int times) throws IOException {
        List<Integer> statuses = new ArrayList<>();
        for (int i = 0; i < times; i++) {
            try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
                socket.setSoTimeout(30_000);
                String login = path.equals("/open/failure") ? "Authorization: Basic YW5uOnJpZ2h0\r\n" : "";
                socket.getOutputStream()
                        .write(("GET " + path + " HTTP/1.1\r\nHost: localhost\r\n" + login
                                        + "Connection: close\r\n\r\n")
                                .getBytes(UTF_8));
                statuses.add(
                        Integer.parseInt(new String(socket.getInputStream().readAllBytes(), UTF_8).split(" ", 3)[1]));
            }
        }
        return statuses;
    }
}
