package dev.ansigate.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.it.support.NeedsTools;
import dev.ansigate.test.VirtualConsole;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Runs a Spring MVC and JPA application with tracing on a terminal, with and without the compact layout. */
@NeedsTools("script")
class ShopIT {

    @Test
    void theCompactLayoutIsShortAndShowsTheFailingLine() {
        List<String> stock = rows(stock(), 120);
        List<String> compact = rows(untilTheFirstFailure(ConsoleApp.SHOP_4_2.compact(120)), 120);
        int failure = indexOf(compact, " ERROR ");
        List<String> failureRows = compact.subList(failure, compact.size());

        System.out.printf(
                "Rows of start-up: %d, by default %d. Of the failure: %d, by default %d%n",
                indexOf(compact, "Started Shop"),
                indexOf(stock, "Started Shop"),
                failureRows.size(),
                stock.size() - indexOf(stock, " ERROR "));
        assertThat(compact.get(indexOf(compact, "Order accepted")).indexOf("Order accepted"))
                .isEqualTo(45);
        assertThat(compact)
                .filteredOn(row -> row.contains("Order accepted"))
                .singleElement()
                .asString()
                .matches(
                        "\\d\\d:\\d\\d:\\d\\d\\.\\d{3} INFO  [0-9a-f]{4} ShopController +Order accepted  order=1 item=tea");
        assertThat((double) indexOf(compact, "Started Shop")).isLessThanOrEqualTo(0.8 * indexOf(stock, "Started Shop"));
        assertThat(failureRows)
                .hasSizeLessThanOrEqualTo(10)
                .anyMatch(row -> row.matches("\\S+ 500 +[0-9a-f]{4} GET /buy +[\\d.]+ m?s  ShopController.buy"))
                .anyMatch(row -> row.endsWith("IllegalStateException: No price for 'cake'"))
                .anyMatch(row -> row.endsWith("at com.example.shop.ShopController.buy(ShopController.java:22)"))
                .anyMatch(row -> row.matches(" *\\.\\.\\. \\d+ frames in .*Spring.*"))
                .noneMatch(row -> row.contains("at org.apache.catalina."))
                .filteredOn(row -> row.matches(" +> .*"))
                .singleElement()
                .asString()
                .matches(" +> 22 │ +"
                        + Pattern.quote("throw new IllegalStateException(\"No price for '\" + item + \"'\");"));
        // Control: Spring Boot's default layout prints the frames that the compact one folds.
        assertThat(stock).anyMatch(row -> row.contains("at org.apache.catalina."));
    }

    @Test
    void onEightyColumnsAStartTakesUnderThreeQuartersOfTheRows() {
        String stock = stock();
        String compact = ConsoleApp.SHOP_4_2.compact(80).output();

        assertThat((double) rows(compact.substring(0, compact.indexOf("Started Shop")), 80)
                        .size())
                .isLessThan(0.75
                        * rows(stock.substring(0, stock.indexOf("Started Shop")), 80)
                                .size());
    }

    private static String stock() {
        return untilTheFirstFailure(ConsoleApp.SHOP_4_2.onTerminal(120, ConsoleApp.STOCK));
    }

    /** The start and the requests of the first list, the last of which fails, without the client's marks. */
    private static String untilTheFirstFailure(ConsoleApp.Run run) {
        return run.upToTheEndOf("GET /buy?item=cake").output().replaceAll("(?m)^(>>>|<<<) .*\n", "");
    }

    private static List<String> rows(String output, int columns) {
        VirtualConsole screen = new VirtualConsole(columns, 1000);
        screen.write(output);
        return screen.text().lines().toList();
    }

    /** The row in which the text starts, even if the terminal has broken it. */
    private static int indexOf(List<String> rows, String text) {
        return IntStream.range(0, rows.size() - 1)
                .filter(row -> {
                    int at = (String.format("%-120s", rows.get(row)) + rows.get(row + 1)).indexOf(text);
                    return at >= 0 && at < 120;
                })
                .findFirst()
                .orElseThrow();
    }
}
