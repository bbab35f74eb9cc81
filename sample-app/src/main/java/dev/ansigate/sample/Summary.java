package dev.ansigate.sample;

import dev.ansigate.style.Style;
import dev.ansigate.text.StyledText;
import dev.ansigate.widgets.Column;
import dev.ansigate.widgets.Table;
import java.util.Comparator;
import java.util.List;

/** The table at the end: each file's checksum, largest file first, and the total. */
final class Summary {

    private Summary() {}

    static Table of(List<Checksum> checksums) {
        return Table.builder()
                .column(Column.of("File").maxWidth(40))
                .columns("Bytes")
                .column(Column.of("SHA-256").key("sha256").ellipsis())
                .rows(checksums.stream()
                        .sorted(Comparator.comparingLong(Checksum::bytes).reversed())
                        .toList())
                .row(
                        StyledText.of(checksums.size() + " in all", Style.parse("bold")),
                        checksums.stream().mapToLong(Checksum::bytes).sum())
                .build();
    }
}
