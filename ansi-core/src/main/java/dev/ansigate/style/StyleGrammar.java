package dev.ansigate.style;

import dev.ansigate.style.internal.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the words of a style. One instance reads one text. */
final class StyleGrammar {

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

    /** The word last read, and what is wrong with it if it is more than unknown. */
    private String word = "";

    private @Nullable String problem;

    private StyleGrammar(String text, Theme theme) {
        this.text = text;
        this.theme = theme;
    }

    private static void define(String spelling, Style style) {
        WORDS.put(fold(spelling), style);
        SPELLINGS.add(spelling);
    }

    static Style parse(String text, Theme theme) {
        StyleGrammar grammar = new StyleGrammar(text, theme);
        Style style = grammar.read();
        if (style == null) {
            throw new IllegalArgumentException(grammar.explain());
        }
        return style;
    }

    static @Nullable Style parseOrNull(String text, Theme theme) {
        Style word = WORDS.get(text);
        return word != null ? word : new StyleGrammar(text, theme).read();
    }

    static void checkRoleName(String role) {
        String folded = fold(role);
        if (!folded.matches("\\p{L}[\\p{L}0-9]*")) {
            throw new IllegalArgumentException(
                    "'" + role + "' cannot name a role: start with a letter, and use only letters, digits, - and _");
        }
        if (WORDS.containsKey(folded) || folded.equals("on") || folded.equals("reset")) {
            throw new IllegalArgumentException("'" + role + "' cannot name a role: it is a word of the style grammar");
        }
    }

    static String fold(String word) {
        return word.toLowerCase(Locale.ROOT).replace("-", "").replace("_", "");
    }

    private @Nullable Style read() {
        Style style = Style.NONE;
        while (nextWord()) {
            String folded = fold(word);
            Style part = folded.equals("on") ? backgroundAfterOn() : meaning(folded);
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
        String folded = fold(word);
        Color color = color(folded);
        if (color == null && meaning(folded) != null) {
            problem = "'on' needs a colour after it, not '" + word + "'";
        }
        return color == null ? null : Style.NONE.bg(color);
    }

    private @Nullable Style meaning(String folded) {
        Style known = WORDS.get(folded);
        known = known != null ? known : theme.role(folded);
        if (known != null) {
            return known;
        }
        boolean background = folded.startsWith("bg");
        Color color = color(background ? folded.substring(2) : folded);
        return color == null ? null : background ? Style.NONE.bg(color) : Style.NONE.fg(color);
    }

    private @Nullable Color color(String folded) {
        if (folded.startsWith("#")) {
            return hex(folded.substring(1));
        }
        if (folded.startsWith("color(")) {
            int[] index = numbers(1, "color(208)");
            return index == null ? null : Color.indexed(index[0]);
        }
        if (folded.startsWith("rgb(")) {
            int[] parts = numbers(3, "rgb(255, 136, 0)");
            return parts == null ? null : Color.rgb(parts[0], parts[1], parts[2]);
        }
        // These two are no reserved words, since a theme may have a role of that name.
        Style known = WORDS.get(folded.equals("gray") || folded.equals("grey") ? "brightblack" : folded);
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

    /** Reads from the word as typed, because folding would hide a minus sign. */
    private int @Nullable [] numbers(int count, String example) {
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

    private String explain() {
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
                + Spelling.nearest(word, known)
                        .map(nearest -> "did you mean '" + nearest + "'?")
                        .orElse("the colours are black, red, green, yellow, blue, magenta, cyan, white, gray,"
                                + " bright-red and so on, color(208) and #ff8800");
    }
}
