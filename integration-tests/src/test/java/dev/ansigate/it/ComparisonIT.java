package dev.ansigate.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.it.support.FullBuild;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Predicate;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * An application behaves with the starter as it does on plain Spring Boot. To cover a new hook, add a request that reaches it to
 * {@code test-apps/comparison/src/main/resources/requests}.
 */
@Execution(ExecutionMode.CONCURRENT)
@EnabledOnOs({OS.LINUX, OS.MAC})
class ComparisonIT {

    @ParameterizedTest
    @MethodSource("dev.ansigate.it.ComparedApp#all")
    void theOrderOfAllPartsAndEachResponseAreThoseOfPlainBoot(ComparedApp app) {
        for (String setup : ComparedApp.SETUPS.keySet()) {
            for (String mode : app.modesOf(setup)) {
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

    @ParameterizedTest
    @MethodSource("dev.ansigate.it.ComparedApp#servlets")
    void theApplicationsOwnSingletonCallbackRunsInEveryMode(ComparedApp app) {
        for (String mode : app.modesOf("own-parts")) {
            assertThat(app.withStarter("own-parts", mode).observations())
                    .as(mode)
                    .contains("order: the singleton callback has run: true");
        }
    }

    /** Without this, the comparison could pass because the application shows nothing. */
    @ParameterizedTest
    @MethodSource("dev.ansigate.it.ComparedApp#all")
    void aResponseShowsTheOrderAroundSpringSecurity(ComparedApp app) {
        String response = app.plainBoot("own-parts").responseTo("GET /account/order | as ann");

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
            for (String mode : app.modesOf(setup)) {
                assertThat(app.withStarter(setup, mode).hooks())
                        .as("%s, %s", setup, mode)
                        .matches(mode.equals("watched") ? ".*RequestLine.*" : "\\[]");
            }
        }
    }

    /** The build has no console, so a decision that was made then would leave the watched run without lines. */
    @ParameterizedTest
    @EnumSource(names = {"TOMCAT", "NETTY"})
    void anApplicationThatIsProcessedAheadOfTimeDecidesAtRunTime(ComparedApp.Server server, @TempDir Path folder) {
        FullBuild.assumeOn();
        ComparedApp app = new ComparedApp(server, "4.2");
        // Spring Security's filters differ in such an application, so the control is processed too.
        ComparedApp.Run control = processedAheadOfTime(
                        app, entry -> !Shell.isOurs(entry), Map.of("plain", ""), folder.resolve("plain"))
                .get("plain");

        Map<String, ComparedApp.Run> runs =
                processedAheadOfTime(app, entry -> true, ComparedApp.MODES, folder.resolve("ours"));

        assertThat(runs).hasSize(3).allSatisfy((mode, run) -> {
            assertThat(run.observations()).as(mode).containsExactlyElementsOf(control.observations());
            assertThat(run.hooks().equals("[]")).as(mode).isEqualTo(!mode.equals("watched"));
        });
        assertThat(runs.get("watched").lineOf("GET /open/order")).startsWith("200 GET /open/order");
    }

    private static Map<String, ComparedApp.Run> processedAheadOfTime(
            ComparedApp app, Predicate<String> jars, Map<String, String> runs, Path folder) {
        String java = Shell.quickJava() + " -cp '" + folder + "/classes:" + folder + "/resources:" + app.classPath(jars)
                + "'";
        Shell.Result build = Shell.piped("mkdir '" + folder + "' && cd '" + folder + "' && " + java
                + " org.springframework.boot.SpringApplicationAotProcessor com.example.comparison.ComparisonApp"
                + " sources resources classes example app 'build --spring.main.web-application-type="
                + app.server().stack
                + "' && " + java
                + " com.sun.tools.javac.Main -proc:none -parameters -nowarn -d classes $(find sources -name '*.java')");
        assertThat(build.exitCode()).as(build.output()).isZero();
        return app.launch(java + " -Dspring.aot.enabled=true", runs);
    }
}
