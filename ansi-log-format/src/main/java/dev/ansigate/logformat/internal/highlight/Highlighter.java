package dev.ansigate.logformat.internal.highlight;

import dev.ansigate.internal.render.TextSink;
import dev.ansigate.style.Style;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Highlights the parts of a log message that people look for, such as URLs, durations and SQL, with the roles of a
 * theme. The text must already be sanitized: it may hold no controls but line breaks and tabs.
 */
public final class Highlighter {
    /** A pattern of the user's, and the style of what it matches. */
    public record Rule(Pattern pattern, Style style) {}

    private final HighlightStyles styles;
    private final List<Rule> rules;

    public Highlighter(Style plain, Function<String, Style> roles, List<Rule> rules) {
        this.styles = new HighlightStyles(plain, roles);
        this.rules = rules;
    }

    public void writeMessage(String message, TextSink out) {
        new MessageScanner(message, styles, withRules(message, out)).scanMessage(MessageScanner.PlainWords.SKIP);
    }

    /**
     * Writes a throwable's message. Such a message is emphasized as a whole, so only class names and SQL are
     * highlighted in it.
     */
    public void writeThrowableMessage(String message, TextSink out) {
        new MessageScanner(message, styles, withRules(message, out)).scanThrowableMessage();
    }

    /** Writes a text that consists of one JSON value. */
    public void writeJson(String json, TextSink out) {
        new MessageScanner(json, styles, out).scanJson();
    }

    /** The JSON with one member on each line, or null if the text is not one JSON value. */
    public static @Nullable String indentJson(String text) {
        return JsonTokenizer.indented(text);
    }

    private TextSink withRules(String message, TextSink out) {
        return rules.isEmpty() ? out : UserRuleOverlay.wrap(message, rules, styles.plain, out);
    }
}
