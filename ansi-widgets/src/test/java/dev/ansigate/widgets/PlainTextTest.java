package dev.ansigate.widgets;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.Ansi;
import dev.ansigate.AnsiConsole;
import dev.ansigate.Widget;
import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.ColorModel;
import java.nio.file.attribute.FileTime;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PlainTextTest {
    @Test
    void everyPointInTimeIsWrittenLikeAnInstant() {
        Instant instant = Instant.parse("2026-01-02T03:04:05.678912Z");
        LocalDateTime local = LocalDateTime.of(2026, 1, 2, 3, 4);

        assertThat(List.of(
                        instant,
                        FileTime.from(instant),
                        Date.from(instant),
                        GregorianCalendar.from(instant.atZone(ZoneId.of("Asia/Tokyo"))),
                        instant.atOffset(ZoneOffset.UTC)))
                .allSatisfy(time -> assertThat(Text.of(time)).hasToString("2026-01-02 03:04:05.678 UTC"));
        assertThat(Text.of(local)).hasToString("2026-01-02 03:04:00");
        assertThat(Text.of(local.atZone(ZoneId.of("Asia/Tokyo")))).hasToString("2026-01-02 03:04:00 +09:00");
        assertThat(Text.of(Timestamp.valueOf(local))).hasToString("2026-01-02 03:04:00.0");
        assertThat(Text.of(java.sql.Date.valueOf("2026-01-02"))).hasToString("2026-01-02");
        assertThat(Text.of(LocalDateTime.MAX)).hasToString("+999999999-12-31 23:59:59.999");
    }

    @Test
    void byteSizesFormatAnyNumber() {
        assertThat(Stream.<Number>of(0, 999, 1000L, 999_950, -1500, Long.MIN_VALUE)
                        .map(ByteSize::format))
                .containsExactly("0 B", "999 B", "1.0 kB", "1.0 MB", "-1.5 kB", "-9.2 EB");
        Table table = Table.builder()
                .column(Column.of("Size").format(ByteSize::format))
                .row(7)
                .row(120_000_000L)
                .build();

        assertThat(table.toString()).contains("      7 B ", " 120.0 MB ");
    }

    @Test
    void aWidgetsStringIsWhatItPrintsIntoAPipe() {
        Object red = Ansi.of(Capabilities.of(ColorModel.BASIC_16)).style("red").apply("word");
        Progress progress = Progress.widget();
        progress.task("word", 1).advance();
        assertThat(progress.toString()).contains("word", "100%");
        assertThat(red.toString()).contains("\033");

        for (Widget widget : List.of(
                Text.of(red),
                Panel.of(red),
                Rule.of("word"),
                Tree.of("root", red),
                VerticalStack.of("top", red),
                KeyValues.of(Map.of("key", red)),
                Table.of(List.of(Map.of("key", red))),
                JsonView.of("[\"word\"]"),
                ThrowableView.of(new Exception("word")))) {
            StringBuilder pipe = new StringBuilder();
            AnsiConsole.of(Ansi.of(Capabilities.plain()), pipe).print(widget);

            assertThat(widget.toString())
                    .isEqualTo(pipe.toString())
                    .contains("word")
                    .doesNotContain("\033")
                    .doesNotEndWith("\n");
        }
    }
}
