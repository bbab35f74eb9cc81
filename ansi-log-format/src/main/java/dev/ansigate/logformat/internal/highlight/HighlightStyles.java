package dev.ansigate.logformat.internal.highlight;

import dev.ansigate.style.Style;
import java.util.List;
import java.util.function.Function;

/** The styles of the theme roles that the highlighter uses, looked up once instead of for each token. */
final class HighlightStyles {
    final Style plain;
    final Style url;
    final Style path;
    final Style string;
    final Style number;
    final Style uuid;
    final Style address;
    final Style method;
    final Style key;
    final Style sqlKeyword;
    final Style jsonKey;
    final Style className;

    /** The styles of HTTP statuses, from 1xx at index 0 to 5xx at index 4. */
    final List<Style> statuses;

    HighlightStyles(Style plain, Function<String, Style> roles) {
        this.plain = plain;
        this.url = roles.apply("url");
        this.path = roles.apply("path");
        this.string = roles.apply("string");
        this.number = roles.apply("number");
        this.uuid = roles.apply("uuid");
        this.address = roles.apply("address");
        this.method = roles.apply("method");
        this.key = roles.apply("key");
        this.sqlKeyword = roles.apply("sql-keyword");
        this.jsonKey = roles.apply("json-key");
        this.className = roles.apply("class-name");
        Style ok = roles.apply("status-ok");
        this.statuses = List.of(
                ok,
                ok,
                roles.apply("status-redirect"),
                roles.apply("status-client-error"),
                roles.apply("status-server-error"));
    }
}
