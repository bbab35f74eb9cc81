package dev.ansigate.it;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * An application behaves with the starter as it does on plain Spring Boot. To cover a new hook, add a request that reaches it to
 * {@code test-apps/comparison/src/main/resources/requests}.
 */
@EnabledOnOs({OS.LINUX, OS.MAC})
class ComparisonIT {

    @ParameterizedTest
    @MethodSource("dev.ansigate.it.ComparedApp#all")
    void theOrderOfAllPartsAndEachResponseAreThoseOfPlainBoot(ComparedApp app) {
        for (String setup : ComparedApp.SETUPS.keySet()) {
            for (String mode : ComparedApp.MODES.keySet()) {
                assertThat(app.withStarter(setup, mode).observations())
                        .as("%s, %s", setup, mode)
                        .containsExactlyElementsOf(app.plainBoot(setup).observations());
            }
        }
    }

    @ParameterizedTest
    @MethodSource("dev.ansigate.it.ComparedApp#servlets")
    void aFilterThatAnInitializerAddsIsBehindSpringSecurity(ComparedApp app) {
        for (String mode : ComparedApp.MODES.keySet()) {
            ComparedApp.Run run = app.withStarter("usual", mode);

            assertThat(run.responseTo("GET /report")).as(mode).startsWith("HTTP/1.1 401");
            assertThat(run.responseTo("GET /report | as ann")).as(mode).endsWith("the report for ann");
            assertThat(run.observations()).as(mode).contains("order: an initializer finds Spring Security: true");
        }
    }

    /** Without this, the comparison could pass because the application shows nothing. */
    @ParameterizedTest
    @MethodSource("dev.ansigate.it.ComparedApp#all")
    void aResponseShowsTheOrderAroundSpringSecurity(ComparedApp app) {
        String response = app.plainBoot("first-filter").responseTo("GET /account/order | as ann");

        if (app.server() == ComparedApp.Server.NETTY) {
            assertThat(response)
                    .containsSubsequence(
                            "X-Decorator: first",
                            "X-Decorator: plain",
                            "first sees null",
                            "early sees null",
                            "plain sees ann");
        } else {
            assertThat(response)
                    .containsSubsequence(
                            "first registration sees null",
                            "early bean sees null",
                            "early registration sees null",
                            "late registration sees ann",
                            "annotated bean",
                            "proxied bean",
                            "ordered initializer",
                            "trailing initializer")
                    .contains(
                            "scanned sees ann", "plain bean sees ann", "server factory sees ann", "AuthorizationFilter")
                    .containsSubsequence("X-Interceptor: mapped", "X-Interceptor: first", "X-Interceptor: late")
                    .containsPattern("listeners: ([a-z ]+, ){4}[a-z ]+;");
        }
    }

    @ParameterizedTest
    @MethodSource("dev.ansigate.it.ComparedApp#all")
    void onlyAWatchedApplicationHasAHookOfOurs(ComparedApp app) {
        for (String setup : ComparedApp.SETUPS.keySet()) {
            assertThat(app.withStarter(setup, "unset").hooks()).as(setup).isEqualTo("[]");
            assertThat(app.withStarter(setup, "off").hooks()).as(setup).isEqualTo("[]");
            assertThat(app.withStarter(setup, "watched").hooks()).as(setup).contains("RequestLine");
        }
    }
}
