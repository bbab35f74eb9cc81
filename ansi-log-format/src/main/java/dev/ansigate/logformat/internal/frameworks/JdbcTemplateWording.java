package dev.ansigate.logformat.internal.frameworks;

import dev.ansigate.logformat.internal.wording.Wording;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The statements that Spring's {@code JdbcTemplate} logs, also on behalf of {@code JdbcClient} and Spring Data JDBC. */
final class JdbcTemplateWording implements Wording {
    static final Wording INSTANCE = new JdbcTemplateWording();
    static final String LOGGER = "org.springframework.jdbc.core.JdbcTemplate";

    /** Its other messages, such as "Executing prepared SQL query", only announce one of these. */
    private static final Pattern EXECUTION = Pattern.compile(
            "(?:Executing (?:SQL (?:statement|query|update)|prepared SQL statement)|Calling stored procedure)(?: \\[|$)");

    private JdbcTemplateWording() {}

    @Override
    public @Nullable String statementIn(String logger, String message) {
        Matcher execution = EXECUTION.matcher(message);
        return execution.lookingAt()
                ? message.substring(execution.end(), Math.max(execution.end(), message.length() - 1))
                : null;
    }
}
