package dev.ansigate.logformat.internal.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.internal.settings.Settings;
import dev.ansigate.it.support.FullBuild;
import dev.ansigate.logformat.internal.frameworks.Frameworks;
import dev.ansigate.logformat.internal.secrets.HiddenKeys;
import dev.ansigate.logformat.internal.settings.ActiveSettings;
import dev.ansigate.logformat.internal.settings.LogOptions;
import dev.ansigate.test.VirtualConsole;
import dev.ansigate.text.AnsiText;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What real frameworks do not log: near misses and hostile text. {@code KnownMessagesIT} checks the real wording. */
class KnownMessagesTest {
    private static final String MVC = "org.springframework.web.servlet.mvc.support.DefaultHandlerExceptionResolver";
    private static final String FLUX =
            "org.springframework.boot.webflux.autoconfigure.error.AbstractErrorWebExceptionHandler";
    private static final String INVALID = "Resolved [org.springframework.web.bind.MethodArgumentNotValidException:"
            + " Validation failed for argument [0] in public void a.Orders.create(a.Order) throws java.io.IOException";
    private static final List<String> DELIMITERS = List.of(
            "[Field error in object 'o' on field 'f': rejected value [",
            "[Error in object '",
            "]; codes [",
            ": codes [",
            "]; arguments [",
            "]; default message [",
            "]] ",
            "] for HTTP ",
            "\n\nAction:\n\n");

    /** Each has {@code TEXT} where a client's text goes, and a word that the near miss changes. */
    enum Known {
        VALIDATION(MVC, INVALID + ": " + error("item", "TEXT", "is sold out") + "]", "rejected"),
        MISMATCH(
                MVC,
                "Resolved [org.springframework.web.method.annotation.MethodArgumentTypeMismatchException: Method"
                        + " parameter 'page': Failed to convert value of type 'java.lang.String' to required type 'int'; TEXT]",
                "required"),
        UNREADABLE(
                MVC,
                "Resolved [org.springframework.http.converter.HttpMessageNotReadableException: JSON parse error: Cannot"
                        + " deserialize value of type `int` from String \"TEXT\": not a valid `int` value]",
                "NotReadable"),
        MEDIA_TYPE(
                MVC,
                "Resolved [org.springframework.web.HttpMediaTypeNotSupportedException: Content-Type 'TEXT' is not supported]",
                "supported"),
        AFTER_COMMIT(
                "org.springframework.web.server.adapter.HttpWebHandlerAdapter",
                "[1-2] Error [a.B: TEXT] for HTTP GET \"/a?b=c\", but ServerHttpResponse already committed (200 OK)",
                "already"),
        PARAMETER(
                FLUX,
                "[1-2] Resolved [HandlerMethodValidationException: 400 BAD_REQUEST \"Validation failure\"] for HTTP GET /TEXT",
                "failure"),
        FLUX_VALIDATION(
                FLUX,
                "[1-2] Resolved [WebExchangeBindException: Validation failed for argument at index 0 in method:"
                        + " void a.Orders.create(a.Order), with 1 error(s): " + error("item", "TEXT", "is sold out")
                        + "] for HTTP POST /orders",
                "default"),
        FLUX_FAILURE(FLUX, "[1-2]  500 Server Error for HTTP GET \"/TEXT?a=b\"", "Server"),
        TOMCAT(
                "org.apache.catalina.core.ContainerBase.[Tomcat].[localhost].[/].[s]",
                "Servlet.service() for servlet [s] in"
                        + " context with path [] threw exception [Request processing failed: a.Outer: TEXT: java.lang.Error: inner] with root cause",
                "root"),
        ANALYSIS("org.springframework.boot.diagnostics.LoggingFailureAnalysisReporter", """


                ***************************
                APPLICATION FAILED TO START
                ***************************

                Description:

                TEXT
                """, "Description"),
        CONDITIONS("org.springframework.boot.autoconfigure.logging.ConditionEvaluationReportLogger", """


                ============================
                CONDITIONS EVALUATION REPORT
                ============================

                Positive matches:
                -----------------
                    None

                Negative matches:
                -----------------
                   A:
                      Did not match:
                         - TEXT (OnClassCondition)
                      Matched:
                         - @ConditionalOnBean found one (OnBeanCondition)

                Exclusions:
                -----------
                    a.B

                Unconditional classes:
                ----------------------
                    None
                """, "Matched"),
        STATEMENT("org.hibernate.SQL", "\n    select\n        TEXT\n    from t", "    from"),
        BOUND_VALUE("org.hibernate.orm.jdbc.bind", "binding parameter (1:VARCHAR) <- [TEXT]", "<-");

        final String logger;
        final String message;
        final String word;

        Known(String logger, String message, String word) {
            this.logger = logger;
            this.message = message;
            this.word = word;
        }

        String with(String text) {
            return message.replace("TEXT", text);
        }
    }

    @AfterEach
    void forgetTheSettings() {
        ActiveSettings.set(null);
    }

    @ParameterizedTest
    @EnumSource
    void aNearMissPrintsAsUnderAnyOtherLogger(Known known) {
        String message = known.with("tea");
        String nearMiss = message.replace(known.word, "other");

        assertThat(shown(known, message)).contains("tea").isNotEqualTo(unchanged(known, message));
        assertThat(shown(known, nearMiss)).isEqualTo(unchanged(known, nearMiss));
    }

    /** Quadratic work on a megabyte would not finish, and recursion would overflow the stack. */
    @ParameterizedTest
    @EnumSource
    void aHostileMegabyteIsPrinted(Known known) {
        UnaryOperator<String> megabyte = unit -> unit.repeat(FullBuild.scaled(1_000_000) / unit.length());
        for (String unit :
                List.of("a", "[", " (", "\n    ", String.join("", DELIMITERS), "]; default message [: codes [")) {
            assertThat(shown(known, known.with(megabyte.apply(unit) + "end")).contains("end"))
                    .as(unit)
                    .isTrue();
        }
        for (int cut = 0; cut < known.message.length(); cut += 97) {
            assertThat(shown(known, known.message.substring(0, cut) + megabyte.apply("a")))
                    .hasSizeGreaterThan(FullBuild.scaled(900_000));
        }
    }

    @ParameterizedTest
    @EnumSource
    void noLoggedTextStartsARowOrDrivesTheTerminal(Known known) {
        List<String> pieces =
                List.of("\n", "\r", "\r\n", " ", "\t", "\033[1G", "\b", "x".repeat(70), "13:02:09.050 200 GET /");
        Random random = new Random(20);
        for (int i = 0; i < 100; i++) {
            StringBuilder text = new StringBuilder();
            random.ints(8, 0, pieces.size()).forEach(piece -> text.append(pieces.get(piece)));
            VirtualConsole screen = new VirtualConsole(80, 200);

            screen.write(console(80, Settings.none()).render(event(known, known.logger, known.with(text.toString()))));

            assertThat(screen.text().lines().skip(1))
                    .allMatch(row -> row.isEmpty() || row.startsWith("  ") || !row.contains(" "));
        }
    }

    @Test
    void noValueBringsASecretOntoTheScreen() {
        Random random = new Random(20);
        for (int i = 0; i < 500; i++) {
            String[] values = new String[2];
            for (int v = 0; v < 2; v++) {
                StringBuilder value = new StringBuilder();
                random.ints(random.nextInt(4), 0, DELIMITERS.size())
                        .forEach(piece -> value.append(DELIMITERS.get(piece)).append("VALUE"));
                values[v] = value + "VALUE";
            }
            String secret = values[1].replace("VALUE", "hunter2");
            String message = INVALID + " with 2 errors: " + error("item", values[0], "is sold out")
                    + error("user.password", secret, secret + " is weak") + "]";

            assertThat(shown(Known.VALIDATION, message))
                    .contains("VALUE", "user.password")
                    .doesNotContain("hunter2");
        }
    }

    @Test
    void aRejectedObjectThatHoldsASecretIsLeftOutWhateverElseItHolds() {
        for (String before : DELIMITERS) {
            for (String after : DELIMITERS) {
                String login = "Login[name=" + before + ", password=" + after + "hunter2]";

                assertThat(shown(Known.VALIDATION, Known.VALIDATION.with(login)))
                        .contains("item")
                        .doesNotContain("hunter2");
            }
        }
    }

    @Test
    void aMessageThatQuotesAnObjectWithASecretGivesWayToItsCode() {
        String message = INVALID + ": [Error in object 'login': codes [Strong.login,Strong]; arguments [];"
                + " default message [Login[password=hunter2] is weak]] ]";

        assertThat(shown(Known.VALIDATION, message)).contains("fails Strong").doesNotContain("hunter2");
    }

    @Test
    void aPropertyWhoseValueHoldsASecretIsLeftOut() {
        String failure = "    Property: shop.db\n    Value: \"Db[password=hunter2]\"\n    Reason: is not reachable";

        assertThat(shown(Known.ANALYSIS, Known.ANALYSIS.with(failure)))
                .contains("Value: (left out)", "Reason: is not reachable")
                .doesNotContain("hunter2");
    }

    @Test
    void anErrorOfTheObjectAndOneWithoutAMessageGetRows() {
        String message = INVALID + " with 2 errors: [Error in object 'order': codes [Dates.order,Dates]; arguments [];"
                + " default message [ends before it starts]] " + error("item", "null", "null") + "]";

        assertThat(shown(Known.VALIDATION, message).lines().map(String::strip))
                .containsExactly(
                        "Validation failed for order in Orders.create",
                        "│ item   fails Check, was null",
                        "│ order  ends before it starts");
    }

    @Test
    void tomcatKeepsWhatItSaysOfAnExceptionThatItDoesNotAttach() {
        assertThat(shown(Known.TOMCAT, Known.TOMCAT.with("no stock")))
                .startsWith("Request processing failed: a.Outer: no stock" + System.lineSeparator())
                .containsOnlyOnce("inner");
    }

    @Test
    void tomcatsSentenceWithoutAWrapperIsShortenedToo() {
        assertThat(shown(Known.TOMCAT, "Servlet.service() for servlet [s] threw exception"))
                .startsWith("Request processing failed" + System.lineSeparator());
    }

    @Test
    void aSecretPropertyThatCannotBeBoundKeepsItsOriginButNotItsValue() {
        String failure = "    Property: shop.NAME\n    Value: \"hunter2\nhunter2\"\n    Origin: shop.yml - 3:1\n"
                + "    Reason: failed to convert (caused by a.B: hunter2)";

        assertThat(shown(Known.ANALYSIS, Known.ANALYSIS.with(failure.replace("NAME", "api-key"))))
                .contains("shop.yml - 3:1", "failed to convert")
                .doesNotContain("hunter2");
        assertThat(shown(Known.ANALYSIS, Known.ANALYSIS.with(failure.replace("NAME", "owner"))))
                .contains("hunter2");
    }

    @Test
    void aReasonThatRepeatsASecretPropertyIsLeftOutToo() {
        String failure = "    Property: shop.password\n    Value: \"hunter2\"\n    Reason: HUNTER2\nis too short\n\n"
                + "    Property: shop.token\n    Value: \"t0ken\"\n    Reason: must be longer";

        assertThat(shown(Known.ANALYSIS, Known.ANALYSIS.with(failure)))
                .contains("Reason: (left out, since it may repeat the value)", "shop.token", "Reason: must be longer")
                .doesNotContainIgnoringCase("hunter2", "t0ken");
    }

    @ParameterizedTest
    @EnumSource
    void withoutHighlightingOnlyThePrefixIsStyled(Known known) {
        LogEvent event = event(known, known.logger, known.with("7"));
        String styled = console(120, Settings.none()).render(event);
        String plain = console(120, Settings.of(LogOptions.PREFIX + "highlight", "false"))
                .render(event);

        assertThat(styled).doesNotEndWith(AnsiText.strip(styled).substring(45));
        assertThat(plain).endsWith(AnsiText.strip(styled).substring(45));
    }

    @Test
    void aFailureWhileRecognisingLeavesTheMessageAlone() {
        String message = Known.VALIDATION.with("tea");

        assertThat(Frameworks.rewrite(MVC, message, null, /* hiddenKeys= */ null))
                .isNull();
        assertThat(Frameworks.rewrite(MVC, message, null, new HiddenKeys(List.of(), List.of())))
                .isNotNull();
    }

    private static String error(String field, String value, String message) {
        return "[Field error in object 'order' on field '" + field + "': rejected value [" + value
                + "]; codes [Check.order,Check]; arguments [a.Resolvable: codes [x]; arguments []; default message [x],3];"
                + " default message [" + message + "]] ";
    }

    private String shown(Known known, String message) {
        return AnsiText.strip(console(120, Settings.none()).render(event(known, known.logger, message)))
                .substring(45);
    }

    private String unchanged(Known known, String message) {
        return AnsiText.strip(console(120, Settings.none()).render(event(known, "my." + known.logger, message)))
                .substring(45);
    }

    private static LogEvent event(Known known, String logger, String message) {
        Throwable thrown = new Error("inner");
        thrown.setStackTrace(new StackTraceElement[0]);
        boolean isFailure = known == Known.TOMCAT || known == Known.FLUX_FAILURE;
        return CompactConsoles.event(logger, message, isFailure ? thrown : null);
    }

    private static CompactConsole console(int width, Settings own) {
        return CompactConsoles.ofWidth(width, own).compact();
    }
}
