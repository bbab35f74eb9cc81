package dev.ansigate.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** A request line has the status that the client got, on each server, and says if the response did not arrive whole. */
@EnabledOnOs({OS.LINUX, OS.MAC})
@ParameterizedClass
@MethodSource("dev.ansigate.it.ComparedApp#all")
record RequestEndingsIT(ComparedApp app) {

    @Test
    void eachLineHasTheStatusOfItsResponse() {
        for (String setup : ComparedApp.SETUPS.keySet()) {
            ComparedApp.Run run = app.withStarter(setup, "watched");
            List<String> answered = run.observations().stream()
                    .filter(line -> line.startsWith(">>> ") && !line.matches(".*(quiet|uploading)"))
                    .map(line -> line.substring(4))
                    .toList();

            assertThat(answered)
                    .hasSizeGreaterThan(12)
                    .allSatisfy(request -> assertThat(run.lineOf(request))
                            .as("%s: %s", setup, request)
                            .startsWith(run.responseTo(request).substring(9, 13)));
        }
    }

    @Test
    void whatSpringSecurityRefusesHasALineBehindAFirstFilterOfTheApplication() {
        assertThat(app.withStarter("own-parts", "watched").lineOf("GET /admin/stats | as ann"))
                .startsWith("403 GET /admin/stats");
    }

    @Test
    void aResponseThatBreaksOffKeepsItsStatusAndIsMarked() {
        assertThat(line("GET /open/broken-off"))
                .matches("200 GET /open/broken-off \\w+.brokenOff: the response broke off");
    }

    @Test
    void aClientThatLeavesIsMarkedAndHasAStatusOnlyIfItGotOne() {
        assertThat(line("GET /open/endless | leave after the headers"))
                .matches("200 GET /open/endless \\w+.endless: the client left");
        assertThat(line("POST /open/upload | as ann | Content-Type: application/json | leave while uploading"))
                .matches("--- POST /open/upload \\w+.upload: the client left");
    }

    @Test
    void aRequestThatTheShutdownCutsOffHasNoStatus() {
        assertThat(app.hung().output().lines())
                .filteredOn(row -> row.contains("GET /open/hung  ") && !row.contains(" WAIT "))
                .singleElement()
                .asString()
                .containsPattern("--- .* GET /open/hung .*cut off by the shutdown");
    }

    @Test
    void chromesProbeHasNoLine() {
        assertThat(line("GET /.well-known/appspecific/com.chrome.devtools.json | quiet"))
                .isEmpty();
    }

    @Test
    void theEndingsThatOnlyThisWebStackHas() {
        if (app.server() == ComparedApp.Server.NETTY) {
            String handshake = app.withStarter("usual", "watched").observations().stream()
                    .filter(line -> line.contains("Sec-WebSocket-Key"))
                    .findFirst()
                    .orElseThrow()
                    .substring(4);
            assertThat(line(handshake)).isEqualTo("101 GET /open/socket");
            return;
        }
        // The error page is closed to anonymous clients, so its dispatch turns 403 and 500 into 401.
        assertThat(line("POST /account/order"))
                .startsWith("401 POST /account/order")
                .endsWith("CSRF token: the error page turned 403 into 401");
        assertThat(line("GET /open/failure"))
                .isEqualTo("401 GET /open/failure EndingsController.failure: the error page turned a failure into 401");
        assertThat(line("GET /open/forward")).isEqualTo("200 GET /open/forward EndingsController.forward");
        assertThat(line("GET /open/broken-off-later"))
                .isEqualTo("200 GET /open/broken-off-later EndingsController.brokenOffLater: the response broke off");
        assertThat(line("GET /open/events | leave after the headers"))
                .isEqualTo("200 GET /open/events EndingsController.events: the client left");
        assertThat(line("GET /open/lost-early | leave after the headers"))
                .isEqualTo("200 GET /open/lost-early EndingsController.lostEarly: the client left");
    }

    private String line(String request) {
        return app.withStarter("usual", "watched").lineOf(request);
    }
}
