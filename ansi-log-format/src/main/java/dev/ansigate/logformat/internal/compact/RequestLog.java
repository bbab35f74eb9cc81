package dev.ansigate.logformat.internal.compact;

import dev.ansigate.logformat.internal.throwable.ThrowableSnapshot;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What the compact console has printed on a request's thread while that worked on the request: its SQL statements, and
 * its failures. An event that another thread prints, as behind an asynchronous appender, is of no request.
 */
public final class RequestLog {

    private static final ThreadLocal<RequestLog> CURRENT = new ThreadLocal<>();
    private static final String RESOLVED = "Resolved [";
    private static final Pattern SELECT_LIST = Pattern.compile("(?i)\\Aselect [^()]{20,}? from ");
    private static final int OFTEN = 5;
    private static final int MOST_REMEMBERED = 200;
    private static final int LONGEST_STATEMENT = 10_000;

    private final Map<String, Integer> statements = new LinkedHashMap<>();

    /** For each type of exception that was logged, whether its errors were listed. */
    private final Map<String, Boolean> failures = new HashMap<>();

    /** With two compact consoles, one counts. */
    private @Nullable CompactLayout console;

    private int queries;

    /** From now on it hears what this thread logs; with null, nothing does. */
    public static void attach(@Nullable RequestLog log) {
        if (log == null) {
            CURRENT.remove();
        } else {
            CURRENT.set(log);
        }
    }

    static void hear(CompactLayout console, CompactLayout.Entry entry, boolean rewritten) {
        boolean sql = entry.logger().equals("org.hibernate.SQL");
        RequestLog log = sql || entry.thrown() != null || entry.message().startsWith(RESOLVED) ? CURRENT.get() : null;
        if (log != null && sql) {
            log.addStatement(console, entry.message());
        } else if (log != null) {
            log.addFailure(entry, rewritten);
        }
    }

    private void addStatement(CompactLayout source, String statement) {
        console = console == null ? source : console;
        if (source.equals(console)) {
            queries++;
            if (statement.length() <= LONGEST_STATEMENT
                    && (statements.size() < MOST_REMEMBERED || statements.containsKey(statement))) {
                statements.merge(statement, 1, Integer::sum);
            }
        }
    }

    private void addFailure(CompactLayout.Entry entry, boolean rewritten) {
        ThrowableSnapshot thrown = entry.thrown();
        if (failures.size() < MOST_REMEMBERED) {
            failures.merge(
                    thrown != null
                            ? thrown.className()
                            : entry.message().substring(RESOLVED.length()).split("[:\\]]", 2)[0],
                    rewritten,
                    Boolean::logicalOr);
        }
    }

    public boolean hasShown(Throwable failure) {
        return failures.containsKey(failure.getClass().getName());
    }

    public boolean hasListedErrorsOf(Throwable failure) {
        return failures.getOrDefault(failure.getClass().getName(), false);
    }

    /** Their number, and a row for each statement that ran often. With {@code partial}, other threads may have run more. */
    public Reason queries(boolean partial) {
        if (queries == 0) {
            return Reason.NONE;
        }
        return new Reason(
                "",
                (partial ? "at least " : "") + queries + (queries == 1 ? " query" : " queries"),
                statements.entrySet().stream()
                        .filter(each -> each.getValue() >= OFTEN)
                        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                        .map(each -> new Reason.Row(
                                each.getValue() + " times",
                                SELECT_LIST
                                        .matcher(each.getKey().strip().replaceAll("\\s+", " "))
                                        .replaceFirst("select ... from ")))
                        .toList());
    }
}
