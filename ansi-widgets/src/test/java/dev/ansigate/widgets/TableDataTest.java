package dev.ansigate.widgets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.ansigate.Ansi;
import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.Overrides;
import dev.ansigate.style.Style;
import dev.ansigate.text.AnsiText;
import dev.ansigate.text.StyledText;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TableDataTest {
    private static final Ansi PIPE = Ansi.of(Capabilities.plain());

    public static class Entity {
        private final long id = 7;

        public long getId() {
            return id;
        }
    }

    public static class Customer extends Entity {
        private final String name = "Ada";
        private final boolean isActive = true;
        public final int visits = 2;

        public boolean isActive() {
            return isActive;
        }

        public String getName() {
            return name;
        }
    }

    public static class Lazy extends Customer {
        public List<String> getOrders() {
            throw new IllegalStateException("no session");
        }
    }

    static Stream<Arguments> values() {
        return Stream.of(
                Arguments.of(new BigDecimal("0.00000000"), "0.00000000"),
                Arguments.of(1.23456789E7, "12345678.9"),
                Arguments.of(1e-5f, "0.00001"),
                Arguments.of(Double.NaN, "NaN"),
                Arguments.of(new byte[] {1, -1}, "0x01ff"),
                Arguments.of(new byte[99], "0x0000000000000000... (99 bytes)"),
                Arguments.of("pin".toCharArray(), "(3 characters)"),
                Arguments.of(Duration.parse("PT76H4M5S"), "3d 4h 4m 5s"),
                Arguments.of(Duration.ofMillis(-61_500), "-1m 1.5s"),
                Arguments.of(Duration.ofNanos(12_340_000), "12.3ms"),
                Arguments.of(Duration.ZERO, "0s"),
                Arguments.of(Instant.parse("2026-01-02T03:04:05Z"), "2026-01-02 03:04:05 UTC"),
                Arguments.of(new double[][] {{1e10}, null}, "[[10000000000], null]"),
                Arguments.of(Optional.of(1), "1"),
                Arguments.of(Optional.empty(), ""));
    }

    @ParameterizedTest
    @MethodSource("values")
    void valuesReadAsPeopleExpect(Object value, String text) {
        assertThat(PIPE.render(Text.of(value))).isEqualTo(text);
    }

    @Test
    void rowsComeFromBeansListsAndArrays() {
        assertThat(bare(Table.builder().rows(List.of(new Customer(), List.of(8, "Bo"), new int[] {9}))))
                .containsExactly("id  name  isActive  visits", " 7  Ada   true           2", " 8  Bo", " 9");
    }

    @Test
    void onlyTheGettersOfNamedColumnsAreCalled() {
        assertThat(bare(Table.builder().columns("Name").rows(List.of(new Lazy()))))
                .containsExactly("Name", "Ada");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Table.of(List.of(new Lazy())))
                .withMessageContainingAll("'orders'", "no session");
    }

    @Test
    void rowsComeFromAResultSet() throws SQLException {
        try (Connection h2 = DriverManager.getConnection("jdbc:h2:mem:");
                Statement query = h2.createStatement()) {
            assertThat(bare(Table.builder()
                            .rows(query.executeQuery(
                                    "select 1 id, 2 id, cast('x' as clob) note, array[1, 2] tags, null n"))))
                    .containsExactly("ID  ID 2  NOTE  TAGS    N", " 1     2  x     [1, 2]");
            assertThat(bare(Table.builder()
                            .columns("First name")
                            .rows(query.executeQuery("select 'Ada' first_name, 1"))))
                    .containsExactly("First name", "Ada");
            assertThat(PIPE.render(Table.of(query.executeQuery("select 1 id where false"))))
                    .contains("ID");
        }
    }

    @Test
    void aKeyThatNoMapHasIsAnError() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Table.builder()
                        .columns("Nmae")
                        .rows(List.of(Map.of("name", 1, "id", 2)))
                        .build())
                .withMessage("No row has the key 'Nmae'; did you mean 'name'?");
        assertThat(bare(Table.builder().columns("a", "b").rows(List.of(Map.of("a", 1), Map.of("b", 2)))))
                .containsExactly("a  b", "1", "   2");
    }

    @Test
    void aTableHasATitleFormattersSeparatorsAndAFooter() {
        Table table = Table.builder()
                .title("Files")
                .rowSeparators()
                .column(Column.of("Name").style("cyan").headerStyle("underline"))
                .column(Column.of("Size").format((Integer bytes) -> bytes / 1000 + " kB"))
                .row("a", 120_000)
                .row("b", 7000)
                .footer("both", "127 kB")
                .build();

        assertThat(WidgetPicturesTest.print(table, 30))
                .hasScreen("""
Files
╭──────┬────────╮
│ Name │   Size │
├──────┼────────┤
│ a    │ 120 kB │
├──────┼────────┤
│ b    │   7 kB │
├──────┼────────┤
│ both │ 127 kB │
╰──────┴────────╯""")
                .hasStyleAt(4, 2, "cyan")
                .hasStyle("Name", "underline")
                .hasStyle("both", "bold");
        assertThat(bare(Table.builder().columns("Name").whenEmpty("No files"))).containsExactly("No files");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Table.builder()
                        .column(Column.of("Size").format((Long bytes) -> bytes))
                        .row("x"))
                .withMessageContainingAll("'Size'", "java.lang.String");
    }

    @Test
    void aBoldTotalLeavesNumbersOnTheRight() {
        assertThat(bare(Table.builder().row(5).row(StyledText.of("1,005", Style.parse("bold")))))
                .containsExactly("    5", "1,005");
    }

    @Test
    void numbersDatesAndIdsAreBrokenLast() {
        Table table = Table.builder()
                .border(Border.NONE)
                .row("internationalisation", 123_456_789_012L, Instant.EPOCH, "ORD-2026-0001")
                .build();

        assertThat(PIPE.render(table, 60).lines())
                .startsWith("intern  123456789012  1970-01-01 00:00:00 UTC  ORD-2026-0001");
    }

    @Test
    void aColumnThatMustNotWrapLetsTheOthers() {
        Table table = Table.builder()
                .border(Border.NONE)
                .column(Column.of("").noWrap())
                .row("one two three", "four five six")
                .build();

        assertThat(PIPE.render(table, 20).lines()).startsWith("one two three  four");
    }

    @Test
    void whatTheCharsetLacksIsMeasuredAsItIsWritten() {
        assertThat(Ansi.of(Capabilities.plain().withCharset(StandardCharsets.US_ASCII))
                        .render(Table.builder().row("中文😀").row("abcd").build())
                        .lines())
                .containsExactly("+------+", "| ???  |", "| abcd |", "+------+");
    }

    @ParameterizedTest
    @CsvSource({"80,,80", "200,80,80", ",,165", "wide,,165"})
    void aPipeFitsItsWidthAndLosesNoCell(String columns, Integer property, int width) {
        Ansi pipe = Ansi.of(Capabilities.probe(
                columns == null ? Map.of() : Map.of("COLUMNS", columns),
                false,
                Overrides.none().width(property)));
        String text = pipe.render(Table.builder()
                .column(Column.of("").ellipsis())
                .row("x".repeat(79), "y".repeat(79))
                .build());

        assertThat(AnsiText.width(text)).isEqualTo(width);
        assertThat(text.replaceAll("[^xy]", "")).hasSize(158);
    }

    private static List<String> bare(Table.Builder table) {
        return PIPE.render(table.border(Border.NONE).build())
                .lines()
                .map(String::stripTrailing)
                .toList();
    }

    @Test
    void aTableBecomesAListBeforeItsWordsCrumble() {
        Table table = Table.builder()
                .columns("Name", "Size", "Took", "Status", "Path")
                .row(
                        "customer-export-2.csv",
                        "1000 kB",
                        Duration.ofMillis(1007),
                        "failed",
                        "/var" + "/exports".repeat(7))
                .build();

        assertThat(PIPE.render(table, 50).lines()).contains("Status  failed");
    }
}
