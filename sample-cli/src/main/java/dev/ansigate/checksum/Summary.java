package dev.ansigate.checksum;

import dev.ansigate.widgets.Column;
import dev.ansigate.widgets.Table;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** The table at the end: the largest files with their checksums, and the total. */
final class Summary {
    private static final int SHOWN = 12;

    private Summary() {}

    static Table of(List<Checksum> checksums, String algorithm) {
        return Table.builder()
                .title("Largest files")
                .whenEmpty("There are no files.")
                .column(Column.of("File").maxWidth(40))
                .column(Column.of("Bytes").format(Summary::grouped))
                .column(Column.of(algorithm).key("digest").style("muted").ellipsis())
                .rows(checksums.stream()
                        .sorted(Comparator.comparingLong(Checksum::bytes).reversed())
                        .limit(SHOWN)
                        .toList())
                .footer(
                        checksums.size() + " in all",
                        grouped(checksums.stream().mapToLong(Checksum::bytes).sum()))
                .build();
    }

    private static String grouped(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }
}
