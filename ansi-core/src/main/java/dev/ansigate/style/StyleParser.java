package dev.ansigate.style;

import dev.ansigate.style.internal.SpellingSuggestions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Parses a style such as {@code bold #ff8800 on blue}, whose words are attributes, colours and the roles of a theme.
 * One instance parses one text.
 */
final class StyleParser {

    private static final Map<String, Style> WORDS = new HashMap<>();
    private static final List<String> SPELLINGS = new ArrayList<>();

    static {
        for (Attribute attribute : Attribute.values()) {
            define(attribute.name().toLowerCase(Locale.ROOT), Style.NONE.with(attribute));
        }
        define("faint", Style.NONE.with(Attribute.DIM));
        define("reverse", Style.NONE.with(Attribute.INVERSE));
        define("strike", Style.NONE.with(Attribute.STRIKETHROUGH));
        define("none", Style.NONE);
        define("normal", Style.NONE);
        define("default", Style.NONE.fg(Color.DEFAULT));
        for (int i = 0; i < 16; i++) {
            define(Color.named(i).toString(), Style.NONE.fg(Color.named(i)));
        }
    }

    private final String text;
    private final Theme theme;
    private int position;

    /** The word last read. If it is invalid rather than just unknown, {@code problem} says why. */
    private String word = "";

    private @Nullable String problem;

    private StyleParser(String text, Theme theme) {
        this.text = text;
        this.theme = theme;
    }

    private static void define(String spelling, Style style) {
        WORDS.put(normalize(spelling), style);
        SPELLINGS.add(spelling);
    }

    static Style parse(String text, Theme theme) {
        StyleParser parser = new StyleParser(text, theme);
        Style style = parser.read();
        if (style == null) {
            throw new IllegalArgumentException(parser.errorMessage());
        }
        return style;
    }

    static @Nullable Style parseOrNull(String text, Theme theme) {
        Style word = WORDS.get(text);
        return word != null ? word : new StyleParser(text, theme).read();
    }

    static void checkRoleName(String role) {
        String normalized = normalize(role);
        if (!normalized.matches("\\p{L}[\\p{L}0-9]*")) {
            throw new IllegalArgumentException(
                    "'" + role + "' cannot name a role: start with a letter, and use only letters, digits, - and _");
        }
        if (WORDS.containsKey(normalized) || normalized.equals("on") || normalized.equals("reset")) {
            throw new IllegalArgumentException("'" + role + "' cannot name a role: it is a word of the style grammar");
        }
    }

    /** The form in which words are compared: lower case, without {@code -} and {@code _}. */
    static String normalize(String word) {
        return word.toLowerCase(Locale.ROOT).replace("-", "").replace("_", "");
    }

    private @Nullable Style read() {
        Style style = Style.NONE;
        while (nextWord()) {
            String normalized = normalize(word);
            Style part = normalized.equals("on") ? backgroundAfterOn() : styleOf(normalized);
            if (part == null) {
                return null;
            }
            style = style.and(part);
        }
        return style;
    }

    private boolean nextWord() {
        while (position < text.length() && isSeparator(text.charAt(position))) {
            position++;
        }
        int start = position;
        boolean inParentheses = false;
        for (; position < text.length() && (inParentheses || !isSeparator(text.charAt(position))); position++) {
            char c = text.charAt(position);
            inParentheses = c == '(' || (inParentheses && c != ')');
        }
        word = text.substring(start, position);
        return position > start;
    }

    private static boolean isSeparator(char c) {
        return c <= ' ' || c == ',' || (c > 0x7f && Character.isSpaceChar(c));
    }

    private @Nullable Style backgroundAfterOn() {
        if (!nextWord()) {
            problem = "'on' needs a colour after it";
            return null;
        }
        String normalized = normalize(word);
        Color color = color(normalized);
        if (color == null && styleOf(normalized) != null) {
            problem = "'on' needs a colour after it, not '" + word + "'";
        }
        return color == null ? null : Style.NONE.bg(color);
    }

    private @Nullable Style styleOf(String normalized) {
        Style known = WORDS.get(normalized);
        known = known != null ? known : theme.role(normalized);
        if (known != null) {
            return known;
        }
        boolean background = normalized.startsWith("bg");
        Color color = color(background ? normalized.substring(2) : normalized);
        return color == null ? null : background ? Style.NONE.bg(color) : Style.NONE.fg(color);
    }

    private @Nullable Color color(String normalized) {
        if (normalized.startsWith("#")) {
            return hex(normalized.substring(1));
        }
        if (normalized.startsWith("color(")) {
            int[] index = numberArguments(1, "color(208)");
            return index == null ? null : Color.indexed(index[0]);
        }
        if (normalized.startsWith("rgb(")) {
            int[] parts = numberArguments(3, "rgb(255, 136, 0)");
            return parts == null ? null : Color.rgb(parts[0], parts[1], parts[2]);
        }
        // "gray" and "grey" are not in WORDS, so that a theme may use them as role names.
        Style known = WORDS.get(normalized.equals("gray") || normalized.equals("grey") ? "brightblack" : normalized);
        return known == null ? null : known.foreground();
    }

    private @Nullable Color hex(String digits) {
        if ((digits.length() != 3 && digits.length() != 6) || !digits.chars().allMatch(HexFormat::isHexDigit)) {
            problem = "'" + word + "' is not a colour: write 3 or 6 hex digits, as in #f80 or #ff8800";
            return null;
        }
        int value = HexFormat.fromHexDigits(digits);
        return digits.length() == 3
                ? Color.rgb((value >> 8) * 17, (value >> 4 & 15) * 17, (value & 15) * 17)
                : Color.rgb(value >> 16, value >> 8 & 0xff, value & 0xff);
    }

    /** Reads from the word as typed, because normalizing would hide a minus sign. */
    private int @Nullable [] numberArguments(int count, String example) {
        String inside = word.endsWith(")") ? word.substring(word.indexOf('(') + 1, word.length() - 1) : "";
        String[] parts = inside.split(",", -1);
        int[] values = new int[count];
        for (int i = 0; i < count; i++) {
            String part = parts.length == count ? parts[i].strip() : "";
            values[i] = part.matches("[0-9]{1,3}") ? Integer.parseInt(part) : 256;
            if (values[i] > 255) {
                problem = "'" + word + "' is not a colour: write numbers from 0 to 255, as in " + example;
                return null;
            }
        }
        return values;
    }

    private String errorMessage() {
        if (problem != null) {
            return problem;
        }
        List<String> known = new ArrayList<>(SPELLINGS);
        known.addAll(theme.roles());
        for (int i = 0; i < 16; i++) {
            known.add("bg_" + Color.named(i));
        }
        known.add("gray");
        return "Unknown style word '" + word + "'; "
                + SpellingSuggestions.nearest(word, known)
                        .map(nearest -> "did you mean '" + nearest + "'?")
                        .orElse("the colours are black, red, green, yellow, blue, magenta, cyan, white, gray,"
                                + " bright-red and so on, color(208) and #ff8800");
    }
}
