package dev.ansigate.logformat.internal.work;

import dev.ansigate.logformat.internal.notice.Reason;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Counts the SQL statements of one unit of work, to point out those that it repeats. */
public final class StatementCounts {
    private static final Pattern SELECT_LIST = Pattern.compile("(?i)\\Aselect [^()]{20,}? from ");
    /** What {@code highlight_sql} and {@code use_sql_comments} add to a statement. */
    private static final Pattern COLORS_AND_COMMENT = Pattern.compile("\\e\\[[\\d;]*m|(?s)\\A\\s*/\\*.*?\\*/");
    /** Any other statement may be logged once for each row of a JDBC batch, which reaches the database only once. */
    private static final Pattern READS = Pattern.compile("(?i)\\(*(select|with)\\b");

    private static final int MOST_REMEMBERED = 200;
    private static final int LONGEST_STATEMENT = 10_000;

    private final Map<String, Repeats> byStatement = new LinkedHashMap<>();

    /** The console that counts statements. Only one does, or two appenders would count each statement twice. */
    private @Nullable Object countingConsole;

    private int total;

    /** Counts a statement that the console has printed. */
    public synchronized void add(Object console, String statement) {
        countingConsole = countingConsole == null ? console : countingConsole;
        if (console.equals(countingConsole)) {
            total++;
            if (statement.length() <= LONGEST_STATEMENT
                    && (byStatement.size() < MOST_REMEMBERED || byStatement.containsKey(statement))) {
                byStatement.computeIfAbsent(statement, first -> new Repeats()).add();
            }
        }
    }

    /**
     * Returns the number of statements, and a row for each query that ran often.
     *
     * @param partial whether other threads may have run more statements for the unit
     */
    public synchronized Reason summary(boolean partial) {
        if (total == 0) {
            return Reason.NONE;
        }
        return new Reason(
                "",
                (partial ? "at least " : "") + total + (total == 1 ? " query" : " queries"),
                byStatement.entrySet().stream()
                        .filter(each -> each.getValue().isOften())
                        .sorted(Map.Entry.comparingByValue(
                                Comparator.comparingInt(Repeats::count).reversed()))
                        .map(each -> each.getValue().row(shortened(each.getKey())))
                        .filter(row -> READS.matcher(row.text()).lookingAt())
                        .toList(),
                0);
    }

    private static String shortened(String statement) {
        String plain =
                COLORS_AND_COMMENT.matcher(statement).replaceAll("").strip().replaceAll("\\s+", " ");
        return SELECT_LIST.matcher(plain).replaceFirst("select ... from ");
    }
}
