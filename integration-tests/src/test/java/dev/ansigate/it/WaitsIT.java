package dev.ansigate.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.it.support.NeedsTools;
import dev.ansigate.it.support.Tmux;
import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** In a real terminal, the console says where a real application waits. Each wait lasts until its notice has been seen. */
@NeedsTools({"script", "tmux"})
@Execution(ExecutionMode.CONCURRENT)
class WaitsIT {
    private static final String AT = "\\s+at com.example.work.";

    /** Virtual threads need the other JDK. The JVM does not tell who holds the lock that one of them waits for. */
    static Stream<Arguments> setups() {
        String home = System.getProperty("java.home");
        return Shell.jdks().map(jdk -> Arguments.of(jdk, !jdk.equals(home)));
    }

    @ParameterizedTest
    @MethodSource("setups")
    void theStartRequestsAndTheShutdown(String jdk, boolean virtual, @TempDir Path folder) throws IOException {
        try (Tmux terminal = new Tmux(folder);
                ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                // The application's shutdown hangs for good, so the end of its terminal would leave it running.
                Closeable application = () -> terminal.signal("KILL")) {
            terminal.script(
                    "app",
                    "printf $$ >pid; "
                            + new WorkApp("4.2")
                                    .command(Shell.java(jdk) + " -Dsignals=" + folder, /* withStarter= */ true)
                            + "'--spring.profiles.active=waits --app.ansi.logging.layout=auto --app.ansi.logging.wait-threshold=2200ms"
                            + " --spring.mvc.async.request-timeout=5m --spring.threads.virtual.enabled=" + virtual
                            + " --silent-port=" + silent.getLocalPort() + "'");
            terminal.start(130, 250);
            terminal.enter("./app");

            terminal.awaitMatch("WAIT +start-up +\\d+ s at one place: sleeping" + AT
                    + "SlowBeans.sleepUntil\\(SlowBeans.java:\\d+\\)");
            terminal.awaitMatch("> \\d+ │ +Thread.sleep\\(700\\);");
            terminal.touch("prices");
            terminal.awaitMatch("start-up +\\d+ s at one place: reading from the network" + AT + "SlowBeans.licence");
            silent.accept().close();
            terminal.awaitMatch("s  SlowBeans.sleepUntil\\(SlowBeans.java:\\d+\\), sleeping");
            terminal.awaitMatch("s  SlowBeans.licence\\(SlowBeans.java:\\d+\\), reading from the network");

            String url = Pattern.compile("ready at (\\S+)")
                    .matcher(terminal.screen())
                    .results()
                    .findFirst()
                    .orElseThrow()
                    .group(1);
            // A virtual thread that spins keeps its carrier, so the busy loop comes last.
            send(
                    url,
                    "/monitor",
                    "/lock",
                    "/pool",
                    "/pool",
                    "/pool",
                    "/left",
                    "/right",
                    "/later",
                    "/stream",
                    "/stream/events");
            String owner = virtual ? "" : " that job7 holds";
            terminal.awaitMatch(
                    "GET /monitor +\\d+ s at one place: waiting for a lock" + owner + AT + "StuckRequests.monitor");
            terminal.awaitMatch(
                    "GET /lock +\\d+ s at one place: waiting for a lock" + owner + AT + "StuckRequests.lock");
            terminal.awaitMatch(
                    "3 requests +\\d+ s at one place: waiting for a database connection" + AT + "StuckRequests.pool");
            terminal.awaitMatch(
                    "2 requests +\\d+ s at one place: waiting for a lock.*" + AT + "StuckRequests.takeBoth");
            terminal.awaitMatch("GET /later +\\d+ s without an answer  StuckRequests.later");
            if (!virtual) {
                terminal.awaitMatch("job7 is at StuckRequests.holdEverything\\(StuckRequests.java:\\d+\\), sleeping");
                terminal.awaitMatch("This is a deadlock: \\S+ and \\S+ wait for each other.");
            }
            // Spring Security reads this form, which never arrives whole, to find its CSRF token.
            try (Socket slowClient =
                    new Socket(InetAddress.getLoopbackAddress(), URI.create(url).getPort())) {
                slowClient
                        .getOutputStream()
                        .write(
                                ("POST /upload HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/x-www-form-urlencoded\r\n"
                                                + "Content-Length: 9\r\n\r\npart")
                                        .getBytes(UTF_8));
                terminal.awaitMatch("POST /upload +\\d+ s at one place: reading the request's body");
            }
            send(url, "/busy");
            terminal.awaitMatch("GET /busy +\\d+ s at one place: running" + AT + "StuckRequests.(busy|digitsOf)");
            send(url, "/release");
            terminal.awaitMatch(
                    "StuckRequests.lock\\s+│ about [\\d.]+ s  StuckRequests.lock\\(StuckRequests.java:\\d+\\), waiting for a lock");
            terminal.awaitMatch("200 .* GET /stream");
            assertThat(terminal.screen()).doesNotContainPattern("WAIT .*/stream");

            terminal.press("C-c");
            terminal.awaitMatch("shutdown +\\d+ s at one place: sleeping" + AT + "SlowBeans.upload");
        }
    }

    @Test
    void theStartAndTheRequestsOfAnOrdinaryJpaApplicationAreNotStuck() {
        String screen = ConsoleApp.SHOP_4_2
                .onTerminal(120, "--app.ansi.logging.layout=auto --await-lines --requests=basics")
                .screen()
                .text();

        assertThat(screen).contains("is ready at", "ShopController.buy").doesNotContain("WAIT");
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Most of these requests never get an answer.
    private static void send(String url, String... paths) {
        HttpClient client =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
        for (String path : paths) {
            client.sendAsync(
                    HttpRequest.newBuilder(URI.create(url.replace("localhost", "127.0.0.1") + path))
                            .build(),
                    HttpResponse.BodyHandlers.discarding());
        }
    }
}
