package dev.ansigate.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Jobs, messages and outgoing calls get their lines, and the application observes and sends what it does on plain Spring Boot. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class WorkLinesIT {
    private static final List<String> STACKS = List.of("servlet", "reactive", "none");
    private static final String DURATION = " [\\d.]+ (m?s)\\b";
    private static final Map<List<Object>, List<String>> RUNS = new ConcurrentHashMap<>();

    @ParameterizedTest
    @MethodSource("dev.ansigate.it.WorkApp#all")
    void workThatRecursTakesOneLineForEachNameAndOutcome(WorkApp app) {
        for (String stack : STACKS) {
            assertThat(rows(app, stack).stream().filter(row -> row.matches("(JOB|MSG) .*")))
                    .as(stack)
                    .contains(
                            "JOB Background.tick",
                            "JOB Background.pull failed: IllegalStateException",
                            "MSG orders",
                            "MSG orders failed: IllegalArgumentException");
            // To be slow is an outcome too, and any run can be slow on a busy machine.
            assertThat(timedRows(app, stack)
                            .filter(row -> row.matches("(JOB|MSG) .*"))
                            .map(row -> row.replaceFirst(DURATION, " $1")))
                    .as(stack)
                    .doesNotHaveDuplicates();
        }
    }

    @ParameterizedTest
    @MethodSource("dev.ansigate.it.WorkApp#all")
    void eachOf64ConcurrentRequestsHasItsOwnCount(WorkApp app) {
        for (String stack : List.of("servlet", "reactive")) {
            assertThat(rows(app, stack).stream().filter(row -> row.contains("GET /calls/")))
                    .as(stack)
                    .hasSize(64)
                    .allMatch(row -> row.matches("200 GET /calls/(\\d) \\w+.calls \\1 calls?"));
            assertThat(rows(app, stack).stream()
                            .filter(row -> row.matches("│ [5-8] times GET 127.0.0.1:\\d+ "
                                    + (stack.equals("servlet") ? "in all" : "until the headers"))))
                    .hasSize(32);
        }
    }

    @ParameterizedTest
    @MethodSource("dev.ansigate.it.WorkApp#all")
    void aFailedCallShowsItsStatusAndHostAndNothingElseShows(WorkApp app) {
        for (String stack : List.of("servlet", "reactive")) {
            assertThat(String.join("\n", rows(app, stack)))
                    .as(stack)
                    .containsPattern("200 GET /mixed \\w+.mixed 3 calls\n(│ about .*\n)?│ 503 GET 127.0.0.1:\\d+\n")
                    .doesNotContain("s3cret", "/down");
        }
    }

    @ParameterizedTest
    @MethodSource("dev.ansigate.it.WorkApp#all")
    void aCountThatMayLackCallsSaysSoAndACancelledCallGetsARow(WorkApp app) {
        assertThat(String.join("\n", rows(app, "servlet")))
                .containsPattern(
                        "BlockingCalls.chained at least 2 calls\n(│ about .*\n)?│ cancelled GET 127.0.0.1:\\d+\n");
    }

    @ParameterizedTest
    @MethodSource("dev.ansigate.it.WorkApp#all")
    void aRepeatedQueryOrCallNamesTheLineThatRanIt(WorkApp app) {
        assertThat(String.join("\n", rows(app, "servlet")))
                .containsPattern(
                        "BlockingCalls.queries 7 queries\n(│ about .*\n)?│ 6 times select 1 \\+ \\?\n│ from BlockingCalls.queries\\(BlockingCalls.java:\\d+\\)")
                .containsPattern("│ 8 times GET \\S+ in all\n│ from BlockingCalls.calls\\(BlockingCalls.java:\\d+\\)");
    }

    @ParameterizedTest
    @MethodSource("dev.ansigate.it.WorkApp#all")
    void metersSpansSentBytesAndTheDepthOfSpringSecurityAreThoseOfPlainBoot(WorkApp app) {
        for (int i = 0; i < STACKS.size(); i++) {
            assertThat(facts(runs(app, true).get(i)))
                    .as(STACKS.get(i))
                    .containsExactlyElementsOf(facts(runs(app, false).get(i)));
        }
        assertThat(String.join("\n", facts(runs(app, false).get(0))))
                .contains(
                        "sent POST /orders",
                        "sent PUT /orders",
                        "span task background.tick",
                        "meter http.client.requests",
                        "meter jms.message.process")
                .containsPattern("frames: [1-9]\\d");
    }

    private static List<String> facts(String run) {
        return run.lines().filter(line -> line.startsWith("fact: ")).toList();
    }

    /** The notices and their rows, without times, tags and durations. */
    private static List<String> rows(WorkApp app, String stack) {
        return timedRows(app, stack).map(row -> row.replaceFirst(DURATION, "")).toList();
    }

    /** The notices and their rows, without times and tags. */
    private static Stream<String> timedRows(WorkApp app, String stack) {
        return runs(app, true)
                .get(STACKS.indexOf(stack))
                .lines()
                .filter(row -> row.matches("[\\d:.]{12} (\\d{3}|JOB|MSG) .*| +│ .*"))
                .map(row -> row.replaceFirst("^[\\d:.]{12} (\\S+) +\\S+ ", "$1 ")
                        .strip()
                        .replaceAll(" +", " "));
    }

    private static List<String> runs(WorkApp app, boolean withStarter) {
        return RUNS.computeIfAbsent(List.of(app, withStarter), key -> {
            String runs = STACKS.stream()
                    .map(stack -> "'" + ComparedApp.WATCHED + " --logging.level.sql=debug"
                            + " --logging.level.org.springframework.scheduling=off --spring.main.web-application-type="
                            + stack + "'")
                    .collect(Collectors.joining(" "));
            try {
                Shell.Result result = Shell.piped(app.command(Shell.quickJava(), withStarter) + runs);
                assertThat(result.exitCode()).as(result.output()).isZero();
                return Stream.of(("\n" + result.output()).split("\n=== run "))
                        .skip(1)
                        .toList();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }
}
