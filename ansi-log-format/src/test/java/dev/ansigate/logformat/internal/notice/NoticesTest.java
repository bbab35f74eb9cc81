package dev.ansigate.logformat.internal.notice;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.internal.render.SpanBuffer;
import dev.ansigate.internal.sanitize.Sanitizer;
import dev.ansigate.internal.wrap.WordWrapper;
import dev.ansigate.logformat.internal.secrets.HiddenKeys;
import dev.ansigate.style.Theme;
import dev.ansigate.text.AnsiText;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NoticesTest {
    @Test
    void theTimeStartsInTheColumnOfMessagesOrOnTheNextRow() {
        assertThat(rows("GET", "/owners/7;a=b/pets;c", "Owners.show", 120)
                        .get(0)
                        .substring(13))
                .isEqualTo("200   4bf9 GET /owners/7/pets   12.3 s  Owners.show");
        assertThat(rows("GET", "/" + "a".repeat(40), "Owners.show", 80))
                .hasSize(2)
                .endsWith(" ".repeat(11) + "12.3 s  Owners.show");
    }

    @Test
    void aHostileMethodAndPathBecomeTwoShortWords() {
        String hostile = "/\033[2J\r\n12:00 200\u202e\u009b" + "x".repeat(1_000_000);

        assertThat(rows("G\nET", hostile, "", WordWrapper.UNLIMITED))
                .singleElement()
                .asString()
                .contains(" G%0AET /%1B[2J%0D%0A12:00%20200%E2%80%AE%C2%9Bxxx")
                .endsWith("x...  12.3 s")
                .hasSizeLessThan(250);
    }

    @ParameterizedTest
    @ValueSource(ints = {80, 120})
    void longNamesStayWithinTheWidth(int width) {
        for (int length = 1; length < 150; length++) {
            String name = "n".repeat(length);
            SpanBuffer notice = new SpanBuffer();
            new ReadyNotice(
                            name,
                            "http://localhost:8080",
                            null,
                            Collections.nCopies(5, name),
                            List.of(new SlowPlace(Duration.ofSeconds(3), name, "sleeping")))
                    .write(format(width), notice);

            assertThat(notice.text().lines()).isNotEmpty().allMatch(row -> row.length() <= width);
            assertThat(rows("GET", "/owners/7/pets/12/visits", name, width))
                    .isNotEmpty()
                    .allMatch(row -> row.length() <= width);
        }
    }

    @Test
    void profilesThatDoNotFitGetRowsOfTheirOwn() {
        SpanBuffer out = new SpanBuffer();
        new ReadyNotice(
                        "a\033b",
                        "http://h:1",
                        "http://h:2/actuator",
                        List.of("development", "h2", "local\nmail"),
                        List.of())
                .write(format(40), out);

        assertThat(out.text()).isEqualToNormalizingNewlines("""

                  a\\eb is ready at http://h:1
                  Actuator         http://h:2/actuator
                  Profiles         development, h2,
                                   local\\nmail

                """);
    }

    @Test
    void aReasonHasAFewRowsAndACountOfTheRest() {
        List<Reason.Row> fields = IntStream.range(0, 9)
                .mapToObj(i -> new Reason.Row("f" + "x".repeat(i), "is wrong"))
                .toList();

        assertThat(rows("POST", "/a", "A.save", new Reason("form rejected", "2 queries", fields, 0), 80))
                .map(row -> row.substring(9))
                .containsExactly(
                        "200   4bf9 POST /a      12.3 s  A.save: form rejected  2 queries",
                        "│ f     is wrong",
                        "│ fx    is wrong",
                        "│ fxx   is wrong",
                        "│ fxxx  is wrong",
                        "│ ... 5 more");
    }

    @Test
    void aReasonThatWouldBeSplitMovesToTheNextRowWhole() {
        assertThat(rows("POST", "/signups", "SignupController.createAccount", Reason.of("the input has errors"), 80))
                .map(row -> row.substring(9))
                .containsExactly(
                        "200   4bf9 POST /signups  12.3 s  SignupController.createAccount:", "  the input has errors");
    }

    @Test
    void noReasonDrivesTheTerminalOrStartsARow() {
        List<String> pieces = List.of(
                "\n", "\r", "\033[2J", "\u009b", "\u202e", " ", "中", "x".repeat(90), "12:00:00.000 200   GET /");
        Random random = new Random(30);
        for (int round = 0; round < 500; round++) {
            int width = 60 + random.nextInt(100);
            String text =
                    random.ints(12, 0, pieces.size()).mapToObj(pieces::get).collect(Collectors.joining());

            List<String> rows = rows("GET", "/", "A.b", Reason.of(text, List.of(new Reason.Row(text, text))), width);

            assertThat(rows).allMatch(Sanitizer::isOneCleanLine);
            // What looks like a path stays whole. The terminal wraps it, but with no blank it cannot pass for a line.
            assertThat(rows)
                    .allMatch(
                            row -> AnsiText.width(row) <= width || !row.strip().contains(" "));
            assertThat(rows.subList(1, rows.size())).isNotEmpty().allMatch(row -> row.startsWith("  "));
        }
    }

    private static List<String> rows(String method, String path, String handler, int width) {
        return rows(method, path, handler, Reason.NONE, width);
    }

    private static List<String> rows(String method, String path, String handler, Reason reason, int width) {
        SpanBuffer out = new SpanBuffer();
        RequestLine.of(0, 200, "00004bf9", "main", method, path, Duration.ofMillis(12_345), handler, reason)
                .write(format(width), out);
        return out.text().lines().toList();
    }

    private static NoticeFormat format(int width) {
        return new NoticeFormat(Theme.defaults()::parse, UTF_8, width, new HiddenKeys(List.of(), List.of()), null);
    }
}
