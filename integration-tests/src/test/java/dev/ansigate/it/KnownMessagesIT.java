package dev.ansigate.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.it.ConsoleApp.Run;
import dev.ansigate.it.support.NeedsTools;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The real frameworks log each message that the compact layout rewrites, so a change of wording fails here. */
@NeedsTools("script")
class KnownMessagesIT {
    private static final String DEBUG = " --debug --requests=basics,messages"
            + " --spring.jpa.properties.hibernate.format_sql=true --logging.level.org.hibernate.orm.jdbc.bind=trace";

    @ParameterizedTest
    @EnumSource
    void failedValidationTakesARowForEachField(ConsoleApp app) {
        Run run = app.compact(120);

        // In WebFlux the request's line cannot know of the entry, and lists the three errors too.
        assertThat(messages(run.of("POST /signups")))
                .hasSizeLessThanOrEqualTo(app.name().startsWith("SHOP") ? 6 : 8)
                .containsSequence(
                        "Validation failed for signup in SignupController.create",
                        "age       must be greater than or equal to 18, was 7",
                        "name      must not be blank, was \"\"",
                        "password  size must be between 12 and 64");
        assertThat(messages(run.of("POST /signups/form")))
                .containsSequence(
                        "Validation failed for signup in SignupController.submit",
                        "age  is not a valid int, was \"old\"");
        assertThat(run.output()).doesNotContain("rejected value [hunter2");
    }

    @ParameterizedTest
    @EnumSource(names = {"SHOP_4_2", "SHOP_3_5"})
    void mvcNamesAParameterThatItCannotConvertAndShowsNoSecret(ConsoleApp app) {
        Run run = app.compact(120);

        assertThat(messages(run.of("GET /signups?page=first")))
                .contains("Parameter page is not a valid int, was \"first\"");
        assertThat(messages(run.of("GET /signups?page=1&pin=hunter2"))).contains("Parameter pin is not a valid int");
        assertThat(run.of("POST /signups/odd").output()).contains("'password'").doesNotContain("hunter2");
    }

    @ParameterizedTest
    @EnumSource(names = {"SHOP_4_2", "SHOP_3_5"})
    void aSentenceThatSaysAllComesWithoutItsExceptionsClass(ConsoleApp app) {
        Run run = app.compact(120);

        assertThat(messages(run.of("DELETE /buy"))).startsWith("Request method 'DELETE' is not supported");
        assertThat(messages(run.of("POST /signups/odd?as=form")).get(0))
                .startsWith("Content-Type 'application/x-www-form-urlencoded");
        assertThat(messages(run.of("GET /buy")).get(0)).startsWith("Required request parameter 'item' for");
        assertThat(messages(run.of("GET /prices"))).startsWith("No acceptable representation");
    }

    @ParameterizedTest
    @EnumSource(names = {"SHOP_4_2", "SHOP_3_5"})
    void aValueOfTheWrongTypeTakesOneRowAndTheRequestLineNamesItsField(ConsoleApp app) {
        assertThat(messages(app.compact(120).of("POST /signups/typed")))
                .startsWith("Unreadable body: \"heavy\" is not a valid int")
                .endsWith("age  is not a valid int")
                .hasSize(3);
    }

    @ParameterizedTest
    @EnumSource(names = {"SHOP_4_2", "SHOP_3_5"})
    void aSecretInARejectedObjectOrInAnInvalidPropertyIsLeftOut(ConsoleApp app) {
        Run object = app.compact(120).of("POST /signups/invited");
        Run property = app.compact(120).of("password");

        assertThat(messages(object)).contains("guest  must be null");
        assertThat(property.screen().text().replaceAll("\\s+", " "))
                .contains(
                        "Start-up cancelled: Property shop.password with value (left out) is invalid: It is too short.",
                        "Invalid value (left out) for configuration property 'shop.password'",
                        "reason: It is too short.",
                        "weak-password.yml:3");
        assertThat(object.output() + property.output()).doesNotContain("hunter");
    }

    @ParameterizedTest
    @EnumSource(names = {"FLUX_4_2", "FLUX_3_5"})
    void aFailureThatSpringBootPassesOnToWebFluxIsLoggedWithoutItsQueryToo(ConsoleApp app) {
        Run reset = app.compact(120).of("GET /failures/reset?token=s3cret");
        Run committed = app.compact(120).of("GET /failures/committed?token=s3cret");

        // With Spring Boot 4.2, WebFlux takes the reset for a client that has left, and logs nothing.
        assertThat(reset.screen().text().contains("Request processing failed: GET /failures/reset"))
                .isEqualTo(app == ConsoleApp.FLUX_3_5);
        assertThat(String.join(" ", messages(committed)))
                .contains("after the response was committed (200 OK): GET /failures/committed:", "Feed ended");
        assertThat(reset.output() + committed.output()).doesNotContain("s3cret");
    }

    @ParameterizedTest
    @EnumSource(names = {"SHOP_4_2", "SHOP_3_5"})
    void tomcatDoesNotRepeatTheMessage(ConsoleApp app) {
        Run failure = app.compact(120).of("GET /buy?item=cake");

        assertThat(messages(failure)).contains("Request processing failed");
        assertThat(failure.screen().text()).containsOnlyOnce("No price for 'cake'");
    }

    @ParameterizedTest
    @EnumSource(names = {"FLUX_4_2", "FLUX_3_5"})
    void webFluxNamesTheRequestWithoutItsQuery(ConsoleApp app) {
        Run run = app.compact(120);

        assertThat(messages(run.of("GET /price?item=cake")))
                .anyMatch(row -> row.matches("Request processing failed: GET /price  \\[\\S+]"));
        assertThat(messages(run.of("GET /signups?page=0")))
                .contains("Validation failed for a parameter of GET /signups");
        assertThat(messages(run.of("GET /signups?page=first")))
                .contains("Conversion failed for a parameter of GET /signups");
    }

    @ParameterizedTest
    @EnumSource(names = {"SHOP_4_2", "SHOP_3_5"})
    void aFailureAnalysisTakesTheWholeWidth(ConsoleApp app) {
        Run run = app.compact(120);

        assertThat(report(run.of("cycle")))
                .containsSequence(
                        "  ┌─────┐",
                        "  |  orders defined in com.example.shop.StartupFailures$Cycle",
                        "  ↑     ↓",
                        "  |  billing defined in com.example.shop.StartupFailures$Cycle",
                        "  └─────┘",
                        "",
                        "  Action:");
        assertThat(report(run.of("binding")))
                .containsSequence("      Property: shop.most-items", "      Value: \"many\"");
        assertThat(report(run.of("port")))
                .anyMatch(row -> row.matches("  Web server failed to start. Port \\d+ was already in use."));
    }

    @ParameterizedTest
    @EnumSource(names = {"SHOP_4_2", "SHOP_3_5"})
    void theMessagesOfDebugAndTraceAreUnderstood(ConsoleApp app) {
        Run run = app.onTerminal(120, ConsoleApp.COMPACT + DEBUG);

        assertThat(run.rows())
                .containsSubsequence(
                        "  Positive matches:", "  Negative matches:", "  Exclusions:", "  Unconditional classes:")
                .containsSequence(
                        "    AnsiPicocliAutoConfiguration",
                        "      - @ConditionalOnClass did not find required class 'picocli.CommandLine'");
        assertThat(run.rows()
                        .subList(
                                run.rows().indexOf("  Positive matches:"),
                                run.rows().indexOf("  Exclusions:")))
                .allMatch(row -> row.isEmpty() || row.startsWith("  "));
        assertThat(messages(run.of("GET /stock?item=tea")))
                .containsSequence("select", "    count(p1_0.id)", "from")
                .contains("?1 = 'tea'  VARCHAR");
        assertThat(messages(run.of("POST /invitations")))
                .containsSequence(
                        "Validation failed for signup in InvitationController.invite",
                        "age  must be greater than or equal to 18, was 7");
        assertThat(messages(run.of("GET /signups?page=0"))).contains("Validation failed for a parameter");
    }

    @Test
    void debugTakesFewerRowsThanWithoutTheStarterAndLosesNoCondition() {
        Run stock = ConsoleApp.SHOP_4_2.onTerminal(120, ConsoleApp.STOCK + DEBUG);
        Run compact = ConsoleApp.SHOP_4_2.onTerminal(120, ConsoleApp.COMPACT + DEBUG);
        String report = compact.screen().text().replaceAll("\\s", "");

        assertThat(compact.rows()).hasSizeLessThan(stock.rows().size());
        assertThat(stock.output().lines().filter(line -> line.matches(" +- @ConditionalOnClass .*")))
                .hasSizeGreaterThan(100)
                .allMatch(line -> report.contains(line.replaceAll("^ +- |\\(OnClassCondition\\)|\\s", "")));
        // Control for the tests of secrets: Spring does log them.
        assertThat(stock.of("POST /signups").output()).contains("rejected value [hunter2");
        assertThat(stock.of("POST /signups/odd").output()).contains("hunter2");
        assertThat(stock.of("POST /signups/invited").output()).contains("password=hunter2");
    }

    @Test
    void noLineOfFailedValidationIsWiderThanANarrowTerminal() {
        for (String request : List.of("POST /signups", "POST /signups/form", "GET /signups?page=first")) {
            Run run = ConsoleApp.SHOP_4_2.compact(80).of(request);

            assertThat(run.rows()).isNotEmpty().isEqualTo(new Run(run.output(), 200).rows());
        }
    }

    @Test
    void aNarrowTerminalBreaksNoRowOfAFailedStart() {
        Run run = ConsoleApp.SHOP_4_2.compact(80);

        List.of("cycle", "binding", "property", "port").forEach(failure -> report(run.of(failure)));
        assertThat(run.of("database").screen().text()).containsPattern("Start-up cancelled[^\n]*\n[^\n]*\n\\d\\d:");
    }

    /** What stands in the message column of a wide terminal. */
    private static List<String> messages(Run run) {
        return run.rows().stream()
                .map(row -> row.substring(Math.min(45, row.length())))
                .toList();
    }

    /** The rows below the entry, none of which the terminal had to break. */
    private static List<String> report(Run run) {
        List<String> rows = run.rows().stream()
                .dropWhile(row -> !row.endsWith(" Application failed to start"))
                .skip(1)
                .toList();
        assertThat(rows).contains("  Description:").allMatch(row -> row.isEmpty() || row.startsWith("  "));
        return rows;
    }
}
