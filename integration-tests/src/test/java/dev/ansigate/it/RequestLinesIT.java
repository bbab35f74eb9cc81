package dev.ansigate.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.it.support.NeedsTools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The ready notice and the request lines of real Spring MVC and WebFlux applications. */
@NeedsTools("script")
class RequestLinesIT {
    private static final String REQUEST_LINE = "\\d\\d:\\d\\d:\\d\\d(\\.\\d{3})? \\d{3}   .*";
    private static final String LOGGED = "GET /lines/logged?token=s3cret";

    @ParameterizedTest
    @EnumSource
    void theReadyNoticeFollowsTheStartWithTheRealPort(ConsoleApp app) {
        String screen = app.compact(120).screen().text();
        String port = screen.replaceFirst("(?s).*?started on port (\\d+).*", "$1");
        String url = "http://127.0.0.1:" + port;

        assertThat(screen)
                .containsOnlyOnce("is ready at")
                .containsSubsequence("Started ", "\n\n  ", " is ready at " + url + "\n  Actuator         " + url)
                .contains(url + "/actuator\n\n");
    }

    @ParameterizedTest
    @EnumSource
    void eachRequestEndsWithOneLineThatHasTheClientsStatus(ConsoleApp app) {
        ConsoleApp.Run run = app.compact(120);

        assertLine(run, "POST /lines/created", 201, "LinesController.created");
        assertLine(
                run,
                "GET /lines/handled",
                409,
                "LinesController.handled" + (app.name().startsWith("SHOP") ? ": UnsupportedOperationException" : ""));
        assertLine(run, "GET /lines/unhandled", 500, "LinesController.unhandled");
        assertLine(run, "GET /lines/later", 202, "LaterController.later");
        assertLine(run, "GET /lines/later-failure", 500, "LaterController.laterFailure");
        assertLine(run, "GET /lines/timeout", 503, "LaterController.timeout");
        assertLine(
                run,
                "GET /admin/lines",
                app.name().startsWith("SHOP") ? 403 : 401,
                app.name().startsWith("SHOP") ? "denied; not logged in" : "");
        assertLine(run, "GET /lines/missing.css", 404, "no handler or static resource matches");
        assertLine(run, "GET /actuator", 200, "Actuator");
    }

    @ParameterizedTest
    @EnumSource(names = {"SHOP_4_2", "SHOP_3_5"})
    void theErrorDispatchMayStillChangeTheStatus(ConsoleApp app) {
        assertLine(app.compact(120), "GET /lines/gone", 410, "no handler or static resource matches");
    }

    @ParameterizedTest
    @EnumSource
    void staticResourcesAndHealthChecksThatSucceedAreQuiet(ConsoleApp app) {
        for (String request : List.of("GET /lines.css", "GET /actuator/health")) {
            assertThat(app.compact(120).statusOf(request)).isEqualTo(200);
            assertThat(app.compact(120).of(request).output()).isEmpty();
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"SHOP_4_2", "SHOP_3_5"})
    void theTagIsThatOfTheRequestsLogLines(ConsoleApp app) {
        List<String> rows = app.compact(120).of(LOGGED).rows();

        assertThat(rows).hasSize(2);
        assertThat(rows.get(1).substring(19, 23))
                .isEqualTo(rows.get(0).substring(19, 23))
                .matches("[0-9a-f]{4}");
    }

    /** Either Netty's thread or Reactor's may be the one that completes the request. */
    @ParameterizedTest
    @EnumSource(names = {"FLUX_4_2", "FLUX_3_5"})
    void withoutTracingTheTagIsTheThread(ConsoleApp app) {
        assertThat(linesOf(app.compact(120), LOGGED))
                .singleElement()
                .asString()
                .containsPattern(" 200   (web|cpu)1 GET ");
    }

    @ParameterizedTest
    @EnumSource
    void secretsAreLeftOutAndUntrustedTextStaysText(ConsoleApp app) {
        ConsoleApp.Run run = app.compact(120);

        for (String request : List.of(LOGGED, "GET /lines/logged;jsessionid=s3cret")) {
            assertThat(linesOf(run, request))
                    .singleElement()
                    .asString()
                    .contains(" GET /lines/logged ")
                    .doesNotContain("s3cret");
        }
        String hostile = "GET /lines/%1B%5B2J%0D%0A12:00:00.000%20200";
        assertThat(linesOf(run, hostile)).singleElement().asString().contains(hostile);
        assertThat(run.of("GET /lines/forged").screen().text()).contains("│ 12:00:00.000 200");
        assertLine(run, "GET /lines/forged", 200, "LinesController.forged");
    }

    @Test
    void aNarrowTerminalWithAManagementPortAHiddenTraceIdAndALogFile(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("shop.log");
        ConsoleApp.Run run = ConsoleApp.SHOP_3_5.onTerminal(
                80,
                ConsoleApp.COMPACT + " --requests=lines --spring.profiles.active=dev,h2"
                        + " --management.server.port=0 --management.server.address=127.0.0.1"
                        + " --management.server.base-path=/ops --management.endpoints.web.base-path=/manage"
                        + " --app.ansi.logging.hidden-keys=traceId --logging.file.name='" + file + "'");
        String log = Files.readString(file);
        String managementPort = log.replaceFirst("(?s).*started on port (\\d+).*", "$1");

        assertThat(run.screen().text())
                .contains("   profiles: dev, h2\n  Actuator         http://127.0.0.1:" + managementPort
                        + "/ops/manage\n");
        // The client's health check follows each request, and on this port it fails.
        assertThat(linesOf(run, LOGGED))
                .satisfiesExactly(
                        line -> assertThat(line).contains(" 200   web1 GET /lines/logged "),
                        line -> assertThat(line).contains(" 404   web1 GET /actuator/health "));
        assertThat(String.join("\n", run.of("GET /lines/later-failure").rows()))
                .containsPattern("[\\d.]+ m?s  LaterController.laterFailure");
        assertThat(log).contains("Looking it up").doesNotContain("is ready at", "GET /lines/logged");
    }

    @Test
    void aPipeGetsNeitherAndNoFilterEvenWithCompactLines(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("shop.log");
        Shell.Result run = Shell.piped(ConsoleApp.SHOP_4_2.command(
                "--app.ansi.logging.layout=compact --requests=lines --logging.file.name='" + file + "'"));

        assertThat(run.exitCode()).as(run.output()).isZero();
        assertThat(run.output())
                .containsPattern("INFO  [0-9a-f]{4} LinesController +Looking it up")
                .doesNotContain("is ready at");
        assertThat(run.output().lines()).noneMatch(line -> line.matches(REQUEST_LINE));
        assertThat(Files.readString(file))
                .contains("at org.springframework.web.filter.CharacterEncodingFilter")
                .doesNotContain("dev.ansigate", "not registered");
    }

    @ParameterizedTest
    @EnumSource(names = {"SHOP_4_2", "SHOP_3_5"})
    void hibernatesOwnStatementsAreCounted(ConsoleApp app) {
        assertThat(linesOf(app.compact(120), "GET /buy?item=tea"))
                .singleElement()
                .asString()
                .endsWith("ShopController.buy  2 queries");
    }

    private static void assertLine(ConsoleApp.Run run, String request, int status, String handler) {
        assertThat(run.statusOf(request)).as(request).isEqualTo(status);
        assertThat(linesOf(run, request))
                .as(request)
                .singleElement()
                .asString()
                .matches(".{12} " + status + "   .{4} " + request + " +[\\d.]+ m?s"
                        + (handler.isEmpty() ? "" : "  " + handler));
        assertThat(run.of(request).rows()).last().asString().matches(REQUEST_LINE);
    }

    private static List<String> linesOf(ConsoleApp.Run run, String request) {
        return run.of(request).rows().stream()
                .filter(row -> row.matches(REQUEST_LINE))
                .toList();
    }
}
