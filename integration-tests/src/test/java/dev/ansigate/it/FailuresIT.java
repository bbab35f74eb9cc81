package dev.ansigate.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.it.support.NeedsTools;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The failures of real applications on the compact console. A framework that changes its wording fails here. */
@NeedsTools("script")
class FailuresIT {
    @ParameterizedTest
    @EnumSource(names = {"SHOP_3_5", "SHOP_4_2"})
    void aControllersExceptionAndAnEndlessRecursionAreShort(ConsoleApp app) {
        List<String> recursion = trace(app.compact(120).of("GET /failures/recursion"));

        assertThat(trace(app.compact(120).of("GET /buy?item=cake")))
                .hasSizeLessThanOrEqualTo(8)
                .anyMatch(row -> isMarked(row, "throw new IllegalStateException"));
        assertThat(recursion)
                .hasSizeLessThanOrEqualTo(16)
                .anyMatch(row -> row.matches(" +\\.\\.\\. these 3 frames \\d{3} more times\\b.*"))
                .anyMatch(row -> isMarked(row, "return "));
    }

    @ParameterizedTest
    @EnumSource(names = {"SHOP_3_5", "SHOP_4_2"})
    void wrappersTakeOneQuietRowEach(ConsoleApp app) {
        ConsoleApp.Run run = app.compact(120).of("GET /failures/beans");
        List<String> trace = trace(run);

        assertThat(trace)
                .startsWith(
                        "  UnsatisfiedDependencyException: bean 'checkout', parameter 0",
                        "  Caused by UnsatisfiedDependencyException: bean 'billing', parameter 0",
                        "  Caused by UnsatisfiedDependencyException: bean 'ledger', parameter 0",
                        "  Caused by BeanCreationException: bean 'timeout' of BrokenBeans",
                        "  Caused by BeanInstantiationException: factory method 'timeout' for Duration",
                        "  Caused by DateTimeParseException: Text cannot be parsed to a Duration")
                .anyMatch(row -> isMarked(row, "Duration.parse(\"soon\")"))
                .anyMatch(row -> row.contains("FailureController.beans("));
        assertThat(run.screen())
                .hasStyle("Caused by BeanCreationException", "dim")
                .hasStyle("DateTimeParseException", "bold red");
    }

    @ParameterizedTest
    @EnumSource(names = {"SHOP_3_5", "SHOP_4_2"})
    void aTemplateIsBlamedButNeitherAFilterNorTheLineThatStartsSpring(ConsoleApp app) {
        assertThat(trace(app.compact(120).of("GET /failures/beans?withoutTimeout=true")))
                .anyMatch(row -> row.contains("NoSuchBeanDefinitionException"))
                .anyMatch(row -> row.contains("FailureController.beans("))
                .noneMatch(row -> isMarked(row, "") || row.contains("has changed"));
        assertThat(trace(app.compact(120).of("GET /failures/template")))
                .contains("    at templates/failing-receipt.html:5:8")
                .anyMatch(row -> isMarked(row, "${purchase.price}"))
                .noneMatch(row -> row.contains("(template:"));
        assertThat(trace(app.compact(120).of("GET /failures/missing-template")))
                .anyMatch(row -> row.contains("PassingFilter.doFilterInternal("))
                .noneMatch(row -> isMarked(row, "") || row.contains("has changed"));
    }

    @ParameterizedTest
    @EnumSource(names = {"FLUX_3_5", "FLUX_4_2"})
    void reactorsFailuresAreAsClearAsThoseOfMvc(ConsoleApp app) {
        assertLikeMvc(trace(app.compact(120).of("GET /failures/library")));
        assertThat(trace(app.compact(120).of("GET /failures/both")))
                .anyMatch(row -> row.startsWith("    1. DateTimeParseException"))
                .anyMatch(row -> isMarked(row, "LocalDate.parse"))
                .anyMatch(row -> row.startsWith("    2. NumberFormatException"))
                .anyMatch(row -> isMarked(row, "Integer.parseInt"))
                .noneMatch(row -> row.contains("Suppressed"));
    }

    @Test
    void soIsThatOfASuspendFunction() {
        assertLikeMvc(trace(ConsoleApp.FLUX_4_2.compact(120).of("GET /delivery?day=soon")));
    }

    @ParameterizedTest
    @EnumSource(names = {"FLUX_3_5", "FLUX_4_2"})
    void eachCheckpointOfTheApplicationIsShownAndNoneOfAFilter(ConsoleApp app) {
        ConsoleApp.Run run = app.compact(120);

        assertThat(trace(run.of("GET /failures/timeout?at=payment"))).endsWith("    via payment");
        assertThat(trace(run.of("GET /failures/timeout?at=stock")))
                .satisfiesExactly(
                        row -> assertThat(row).endsWith("(2nd time)"),
                        row -> assertThat(row).isEqualTo("    via stock"));
        assertThat(trace(run.of("GET /failures/filtered")))
                .filteredOn(row -> row.contains("via "))
                .containsExactly("    via reserve");
    }

    @ParameterizedTest
    @EnumSource(names = {"FLUX_3_5", "FLUX_4_2"})
    void aBlockingCallOfWebClientShowsTheCallingLine(ConsoleApp app) {
        assertThat(trace(app.compact(120).of("GET /failures/supplier")))
                .anyMatch(row -> row.contains("422 Unprocessable"))
                .anyMatch(row -> isMarked(row, "price.block()"))
                .noneMatch(row -> row.contains("Suppressed") || row.contains("via "));
    }

    @Test
    void noRowOfATraceIsWiderThanTheTerminal() {
        for (int columns : List.of(80, 120)) {
            for (String failure : List.of("recursion", "template", "missing-template", "beans")) {
                String output = ConsoleApp.SHOP_4_2
                        .compact(columns)
                        .of("GET /failures/" + failure)
                        .output();

                assertThat(trace(new ConsoleApp.Run(output, 400)))
                        .isNotEmpty()
                        .allMatch(row -> row.length() <= columns);
            }
        }
    }

    private static void assertLikeMvc(List<String> trace) {
        assertThat(trace)
                .hasSizeLessThanOrEqualTo(8)
                .anyMatch(row -> isMarked(row, "LocalDate.parse(day)"))
                .noneMatch(row -> row.contains("Suppressed") || row.contains("via "));
    }

    private static boolean isMarked(String row, String code) {
        return row.matches(" +> +\\d+ │ .*") && row.contains(code);
    }

    /** The rows of the first failure, below its event's own. */
    private static List<String> trace(ConsoleApp.Run run) {
        return run.rows().stream()
                .dropWhile(row -> !row.matches("[\\d:.]+ ERROR .*"))
                .dropWhile(row -> !row.matches("  \\S.*"))
                .takeWhile(row -> row.startsWith("  "))
                .toList();
    }

    @ParameterizedTest
    @EnumSource(names = {"SHOP_3_5", "SHOP_4_2"})
    void aProxyIsNotBlamedAndAFailedCallKeepsItsTarget(ConsoleApp app) {
        assertThat(trace(app.compact(120).of("GET /failures/lazy")))
                .anyMatch(row -> isMarked(row, "getReferenceById"))
                .noneMatch(row -> row.contains("$HibernateProxy"));
        assertThat(app.compact(120).of("GET /failures/supplier").screen().text())
                .containsPattern("\"http://127.0.0.1:\\d+/prices\"")
                .doesNotContain("null", "s3cret");
    }

    @ParameterizedTest
    @EnumSource(names = {"SHOP_3_5", "SHOP_4_2"})
    void aFailedStartIsShortAndPointsAtTheUsersFile(ConsoleApp app) {
        ConsoleApp.Run run = app.compact(120);
        List<String> migration = fromTheFirstWarning(run.of("migration"));
        List<String> database = fromTheFirstWarning(run.of("database"));

        assertThat(migration)
                .hasSizeLessThanOrEqualTo(30)
                .containsSequence(
                        "    at src/main/resources/db/migration/V1__owners.sql:4",
                        "       > 4 │ ALTER TABLE ownerz ADD COLUMN vip BOOLEAN;")
                .noneMatch(row -> row.contains("target/classes") || row.contains("email"));
        assertThat(database)
                .hasSizeLessThanOrEqualTo(30)
                .filteredOn(row -> row.contains("refused. Check"))
                .hasSize(2);
        assertThat(database.get(0)).contains("Start-up cancelled: Unable to obtain connection");
        assertThat(database.get(2)).matches("\\d\\d:.*");
        assertThat(run.of("property").rows())
                .map(String::strip)
                .containsSequence("at src/main/resources/bad-limits.properties:2", "> 2 │ shop.most-items=many")
                .noneMatch(row -> row.contains("Tea house"));
    }

    @ParameterizedTest
    @EnumSource(names = {"SHOP_3_5", "SHOP_4_2"})
    void aWarningThatLacksTheReasonNamesTheStepAndTheNextEntryTheReason(ConsoleApp app) {
        ConsoleApp.Run run = app.compact(120);

        assertThat(run.of("script").screen().text())
                .containsSubsequence(
                        "Start-up cancelled while running a database script\n", "ConnectException: Connection refused");
        assertThat(run.of("port").screen().text())
                .containsSubsequence(
                        "Start-up cancelled while starting bean 'webServerStartStop'\n", "was already in use");
    }

    @ParameterizedTest
    @EnumSource(names = {"SHOP_3_5", "SHOP_4_2"})
    void aJobThatKeepsFailingIsWholeOnce(ConsoleApp app) {
        List<String> rows = app.compact(120).of("job").rows();

        assertThat(rows)
                .hasSizeLessThanOrEqualTo(52)
                .filteredOn(row -> row.contains(" ERROR "))
                .hasSize(20);
        assertThat(rows)
                .anyMatch(row -> row.contains("NumberUtils.parseNumber(NumberUtils.java"))
                .anyMatch(row -> row.matches(".* frames in .*   target/ansigate/traces.log:\\d+"))
                .last()
                .asString()
                .matches(
                        "  NumberFormatException: For input string: \"abc20\"   at Reminders.java:\\d+, as at [\\d:]{8} \\(20th time\\)");
    }

    private static List<String> fromTheFirstWarning(ConsoleApp.Run run) {
        return run.rows().stream()
                .dropWhile(row -> !row.matches("[\\d:.]+ (WARN|ERROR) .*"))
                // These are the frames of the loop that starts the application once for each failure.
                .filter(row -> !row.contains("at com.example.shop.StartupFailures."))
                .toList();
    }
}
