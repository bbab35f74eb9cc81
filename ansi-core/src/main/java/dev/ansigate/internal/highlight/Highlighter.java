package dev.ansigate.internal.highlight;

import dev.ansigate.internal.render.TextSink;
import dev.ansigate.style.Style;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Gives theme roles to the parts of a text that people look for. The text must hold no controls but line breaks and tabs. */
public final class Highlighter {
    /** A pattern of the user's, and the style of what it matches. */
    public record Rule(Pattern pattern, Style style) {}

    private final Roles palette;
    private final List<Rule> rules;

    public Highlighter(Style plain, Function<String, Style> roles, List<Rule> rules) {
        this.palette = new Roles(plain, roles);
        this.rules = rules;
    }

    public void writeMessage(String message, TextSink out) {
        new Scan(message, palette, withRules(message, out)).message(true);
    }

    /** A throwable's message is loud already, so only the names of classes and SQL stand out from it. */
    public void writeFailure(String message, TextSink out) {
        new Scan(message, palette, withRules(message, out)).failure();
    }

    /** For a text that is one JSON value. */
    public void writeJson(String json, TextSink out) {
        new Scan(json, palette, out).wholeJson();
    }

    /** The JSON with one member on each line, or null if the text is not one JSON value. */
    public static @Nullable String indentJson(String text) {
        return Json.indented(text);
    }

    private TextSink withRules(String message, TextSink out) {
        return rules.isEmpty() ? out : UserRules.over(message, rules, palette.plain, out);
    }
}
