package dev.ansigate.style;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/**
 * Gives styles names by their purpose. A role is a word of the style grammar, so it works in markup, log patterns
 * and {@code ansi.style}. Immutable.
 *
 * <pre>{@code
 * Theme theme = Theme.defaults().with("brand", "bold #ff8800").with("info", "cyan");
 * Style heading = theme.parse("brand underline");
 * }</pre>
 */
public final class Theme {

    private static final Theme DEFAULTS = fromTable("""
            error                red
            warn                 yellow
            info                 green
            debug                green
            trace                green
            success              green
            muted                dim
            escape               inverse
            heading              bold
            border               dim
            progress             cyan
            url                  underline
            path                 bright-blue
            string               green
            number               magenta
            uuid                 cyan
            address              bright-blue
            method               bold
            key                  dim
            exception            red
            exception-message    bold
            root-cause           bold red
            app-frame            bold
            frame                dim
            source-context       dim
            source-line          none
            sql-keyword          blue
            json-key             cyan
            class-name           cyan
            status-ok            green
            status-redirect      cyan
            status-client-error  yellow
            status-server-error  bold red
            level-trace          dim
            level-debug          blue
            level-info           green
            level-warn           bold yellow
            level-error          bold red
            log-time             dim
            log-logger           dim
            log-app-logger       cyan
            log-value            dim
            log-marker           dim italic
            request-1            magenta
            request-2            cyan
            request-3            yellow
            request-4            bright-blue
            request-5            green
            request-6            bright-magenta
            """);

    /** Both maps are keyed by the normalized role name; {@code names} keeps the spelling first given. */
    private final Map<String, Style> styles;

    private final Map<String, String> names;

    private Theme(Map<String, Style> styles, Map<String, String> names) {
        this.styles = styles;
        this.names = names;
    }

    /** Reads lines of a role, spaces and a style. It runs at start-up, so it uses no regular expression or stream. */
    private static Theme fromTable(String table) {
        Theme theme = new Theme(new HashMap<>(), new LinkedHashMap<>());
        for (StringTokenizer rows = new StringTokenizer(table, "\n"); rows.hasMoreTokens(); ) {
            String row = rows.nextToken();
            int space = row.indexOf(' ');
            theme.put(row.substring(0, space), theme.parse(row.substring(space)));
        }
        return theme;
    }

    /** The built-in roles. They use only the 16 named colours, so they suit light and dark terminals. */
    public static Theme defaults() {
        return DEFAULTS;
    }

    /**
     * A copy with a role added or replaced. The words may name roles of this theme.
     *
     * @throws IllegalArgumentException if the name or the style is not valid
     */
    public Theme with(String role, String words) {
        return with(role, parse(words));
    }

    /**
     * A copy with a role added or replaced.
     *
     * @throws IllegalArgumentException if the name is not a word, or is a word of the grammar such as {@code red}
     */
    public Theme with(String role, Style style) {
        StyleParser.checkRoleName(role);
        Theme copy = new Theme(new HashMap<>(styles), new LinkedHashMap<>(names));
        copy.put(role, Objects.requireNonNull(style, "style"));
        return copy;
    }

    private void put(String role, Style style) {
        String key = StyleParser.normalize(role);
        styles.put(key, style);
        names.putIfAbsent(key, role);
    }

    /** The names of all roles. */
    public List<String> roles() {
        return List.copyOf(names.values());
    }

    /**
     * Reads a style such as {@code bold #ff8800 on blue} or {@code error underline}. Words are separated by spaces or
     * commas; letter case, {@code -} and {@code _} make no difference.
     *
     * @throws IllegalArgumentException naming the word that is not understood and the nearest known one
     */
    public Style parse(String words) {
        return StyleParser.parse(words, this);
    }

    /** Like {@link #parse(String)}, but empty for text that is not a style. */
    public Optional<Style> tryParse(String words) {
        return Optional.ofNullable(StyleParser.parseOrNull(words, this));
    }

    @Nullable
    Style role(String normalized) {
        return styles.get(normalized);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Theme theme && styles.equals(theme.styles);
    }

    @Override
    public int hashCode() {
        return styles.hashCode();
    }

    @Override
    public String toString() {
        StringJoiner roles = new StringJoiner(", ", "Theme[", "]");
        names.forEach((key, name) -> roles.add(name + "=" + styles.get(key)));
        return roles.toString();
    }
}
