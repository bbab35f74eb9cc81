package dev.ansigate.logback.internal.parse;

import ch.qos.logback.core.pattern.FormatInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads Logback's pattern syntax and the forms of {@code %ansi} with angle brackets, such as {@code %ansi<red>(%msg)}.
 * A pattern that Logback accepts means the same here. A syntax error is reported and kept as literal text, where
 * Logback would throw or drop the rest of the pattern.
 */
final class PatternParser {

    static final String ANSI = "ansi";
    static final String GROUP = "BARE";

    private static final int MAX_DEPTH = 64;
    private static final int MAX_PADDING = 10_000;
    private static final char NO_CLOSER = '%';
    private static final Pattern WORD_START = Pattern.compile(
            "%((?:[-+]?[0-9]{1,9})?(?:\\.[-+]?[0-9]{1,9})?)(?:(\\p{javaJavaIdentifierStart}[\\p{javaJavaIdentifierPart}&&\\P{Cc}]*+)"
                    + "|(?=\\())");
    private static final Pattern ANSI_WORD = Pattern.compile("%[-+.0-9]*+ansi\\b");

    private final String pattern;
    private final Consumer<String> problems;
    private final boolean usesAnsi;
    private int position;
    private boolean percentIsLiteral;
    private boolean hasUnclosedBrace;
    private boolean departsFromLogback;

    private PatternParser(String pattern, Consumer<String> problems) {
        this.pattern = pattern;
        this.problems = problems;
        this.usesAnsi = ANSI_WORD.matcher(pattern).find();
    }

    static List<PatternNode> parse(String pattern, Consumer<String> problems) {
        return new PatternParser(pattern, problems).nodes(NO_CLOSER, 0);
    }

    /**
     * Returns whether the pattern has {@code %ansi}, and Logback's parser would reject it or read it differently from
     * this parser.
     */
    static boolean isMisparsedByLogback(String pattern) {

        List<String> problems = new ArrayList<>();
        PatternParser parser = new PatternParser(pattern, problems::add);
        parser.nodes(NO_CLOSER, 0);
        return parser.usesAnsi && (parser.departsFromLogback || !problems.isEmpty());
    }

    private List<PatternNode> nodes(char closer, int depth) {
        List<PatternNode> nodes = new ArrayList<>();
        StringBuilder literal = new StringBuilder();
        while (position < pattern.length()) {
            char c = pattern.charAt(position);
            boolean afterParenthesis = percentIsLiteral;
            percentIsLiteral = false;
            PatternNode word = c == '%' ? word(depth, afterParenthesis) : null;
            if (word != null) {
                addLiteral(nodes, literal);
                nodes.add(word);
                continue;
            }
            position++;
            if (c == closer && c != NO_CLOSER) {
                addLiteral(nodes, literal);
                return nodes;
            }
            if (c == ')') {
                problems.accept("A ')' closes nothing; write \\) for a literal one");
            }
            literal.append(c == '\\' ? escaped() : String.valueOf(c));
        }
        if (closer != NO_CLOSER) {
            problems.accept("A '" + closer + "' is missing");
        }
        addLiteral(nodes, literal);
        return nodes;
    }

    private static void addLiteral(List<PatternNode> nodes, StringBuilder literal) {
        if (!literal.isEmpty()) {
            nodes.add(new PatternNode.Literal(literal.toString()));
            literal.setLength(0);
        }
    }

    private String escaped() {
        if (position == pattern.length()) {
            return "";
        }
        char c = pattern.charAt(position++);
        return switch (c) {
            case '%', '(', ')', '{', '}', '\\' -> String.valueOf(c);
            case '_' -> "";
            case 't' -> "\t";
            case 'r' -> "\r";
            case 'n' -> "\n";
            default -> {
                problems.accept("'\\" + c + "' is not an escape; write \\\\ for a backslash");
                yield "\\" + c;
            }
        };
    }

    /** Reads the word at a percent sign, or returns null if the sign is text. */
    private @Nullable PatternNode word(int depth, boolean afterParenthesis) {
        Matcher start = WORD_START.matcher(pattern).region(position, pattern.length());
        // Logback reads a % right after a ) as text. Do the same in a pattern without %ansi, since that pattern was
        // written for Logback's parser.
        if (!start.lookingAt() || (afterParenthesis && !usesAnsi)) {
            if (!afterParenthesis) {
                problems.accept("A '%' starts no conversion word; write \\% for a literal one");
            }
            return null;
        }
        position = start.end();
        String keyword = start.group(2) == null ? GROUP : start.group(2);
        FormatInfo width = width(start.group(1));
        departsFromLogback |= afterParenthesis || (keyword.equals(ANSI) && !at('('));
        if (keyword.equals(ANSI) && at('<')) {
            return angleForm(width, depth);
        }
        List<PatternNode> body = body('(', ')', depth);
        boolean hasOptions = at('{');
        List<String> options = hasOptions ? options() : List.of();
        percentIsLiteral = body != null && !hasOptions;
        return new PatternNode.Word(keyword, width, options, body);
    }

    private @Nullable FormatInfo width(String modifier) {
        FormatInfo width = modifier.isEmpty() ? null : FormatInfo.valueOf(modifier);
        if (width != null && width.getMin() > MAX_PADDING) {
            problems.accept("The width " + width.getMin() + " is over the limit of " + MAX_PADDING);
            width.setMin(MAX_PADDING);
        }
        return width;
    }

    private PatternNode angleForm(@Nullable FormatInfo width, int depth) {
        int end = position;
        while (end < pattern.length() && pattern.charAt(end) != '>' && pattern.charAt(end) != '%') {
            end++;
        }
        if (end == pattern.length() || pattern.charAt(end) == '%') {
            List<PatternNode> content = body('<', '>', depth);
            return new PatternNode.Word(ANSI, width, List.of(), content == null ? List.of() : content);
        }
        String style = pattern.substring(position + 1, end);
        position = end + 1;
        List<PatternNode> body = body('(', ')', depth);
        percentIsLiteral = body != null;
        return new PatternNode.Word(ANSI, width, List.of(style), body);
    }

    private @Nullable List<PatternNode> body(char opener, char closer, int depth) {
        if (!at(opener)) {
            return null;
        }
        if (depth == MAX_DEPTH) {
            problems.accept("Nesting is deeper than the limit of " + MAX_DEPTH);
            return null;
        }
        position++;
        return nodes(closer, depth + 1);
    }

    /**
     * Reads an option list such as {@code {a, 'b, c'}}. A backslash inside quotes is kept, since regular expressions
     * need it.
     */
    private List<String> options() {
        List<String> options = new ArrayList<>();
        int i = position + 1;
        while (!hasUnclosedBrace && i < pattern.length()) {
            char c = pattern.charAt(i++);
            int start = i;
            if (c == '}') {
                position = i;
                return options;
            } else if (c == '\'' || c == '"') {
                while (i < pattern.length() && pattern.charAt(i) != c) {
                    i += pattern.charAt(i) == '\\' ? 2 : 1;
                }
                options.add(pattern.substring(start, Math.min(i++, pattern.length())));
            } else if (" \t\r\n,".indexOf(c) < 0) {
                while (i < pattern.length() && pattern.charAt(i) != ',' && pattern.charAt(i) != '}') {
                    i++;
                }
                options.add(pattern.substring(start - 1, i).trim());
            }
        }
        hasUnclosedBrace = true;
        problems.accept("A '}' is missing");
        return List.of();
    }

    private boolean at(char c) {
        return position < pattern.length() && pattern.charAt(position) == c;
    }
}
