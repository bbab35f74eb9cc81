package dev.ansigate.internal.markup;

import dev.ansigate.internal.markup.MarkupToken.Kind;
import dev.ansigate.style.Style;
import dev.ansigate.style.Theme;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the markup in a template and pairs openers with closers, in linear time. */
final class MarkupScanner {

    private static final String ESCAPABLE = "[]*_~{}";
    private static final List<Delimiter> DELIMITERS = List.of(Delimiter.values());
    private static final Pattern SCHEME = Pattern.compile("(?i)[a-z][a-z0-9+.-]{0,30}://|(?:mailto|file|tel|urn):");

    /** Whether a character may start markup, by its low byte. A false hit only costs a second look. */
    private static final boolean[] MAY_START_MARKUP = new boolean[256];

    static {
        for (char c : (ESCAPABLE + '\\').toCharArray()) {
            MAY_START_MARKUP[c] = true;
        }
    }

    /** How much of the markup language is recognized. */
    private enum Syntax {
        FULL,
        TAGS_ONLY
    }

    private final String text;
    private final Theme theme;
    private final @Nullable Object[] arguments;

    private @Nullable MarkupToken first;
    private @Nullable MarkupToken last;
    private @Nullable MarkupToken firstDelimiter;
    private @Nullable MarkupToken openTag;
    private @Nullable MarkupToken openLabel;
    private int nextArgument;

    /** A search for the end of a link target failed up to here. Not searching again keeps the time linear. */
    private int noTargetUntil;

    private MarkupScanner(String text, Theme theme, @Nullable Object[] arguments) {
        this.text = text;
        this.theme = theme;
        this.arguments = arguments;
    }

    /** Returns the first token. */
    static @Nullable MarkupToken scan(String text, Theme theme, @Nullable Object[] arguments) {
        MarkupScanner scanner = new MarkupScanner(text, theme, arguments);
        int i = 0;
        while (i < text.length()) {
            i = switch (text.charAt(i)) {
                case '[' -> scanner.bracket(i, Syntax.FULL);
                case ']' -> scanner.labelEnd(i);
                case '{' -> scanner.argument(i);
                case '\\' -> scanner.escape(i);
                case '*', '_', '~' -> scanner.delimiter(i);
                default -> scanner.plainTextEnd(i + 1);
            };
        }
        if (scanner.firstDelimiter != null) {
            for (Delimiter delimiter : DELIMITERS) {
                delimiter.pair(text, scanner.firstDelimiter);
            }
        }
        return scanner.first;
    }

    static @Nullable MarkupToken scanTags(String text, Theme theme) {
        MarkupScanner scanner = new MarkupScanner(text, theme, new Object[0]);
        int i = text.indexOf('[');
        while (i >= 0) {
            i = text.indexOf('[', scanner.bracket(i, Syntax.TAGS_ONLY));
        }
        return scanner.first;
    }

    private int plainTextEnd(int from) {
        int i = from;
        while (i < text.length() && !MAY_START_MARKUP[text.charAt(i) & 0xff]) {
            i++;
        }
        return i;
    }

    // Each method below handles the character at start, and returns the index at which scanning continues.

    private int bracket(int start, Syntax syntax) {
        if (at(start + 1) == '/' && at(start + 2) == ']') {
            MarkupToken tag = openTag;
            if (tag != null) {
                openTag = tag.previousOpener;
                add(Kind.TEXT, start, start + 3).close(tag);
            }
            return start + 3;
        }
        int close = start + 1;
        while (close < text.length()
                && text.charAt(close) != ']'
                && text.charAt(close) != '['
                && text.charAt(close) != '\n') {
            close++;
        }
        boolean mayBeTag = at(close) == ']'
                && (Character.isLetter(at(start + 1)) || at(start + 1) == '#')
                && !(syntax == Syntax.FULL && targetEnd(close + 1) > 0);
        Optional<Style> style = mayBeTag ? theme.tryParse(text.substring(start + 1, close)) : Optional.empty();
        MarkupToken token = add(Kind.TEXT, start, style.isPresent() ? close + 1 : start + 1);
        token.style = style.orElse(Style.NONE);
        if (style.isPresent()) {
            token.previousOpener = openTag;
            openTag = token;
        } else {
            token.previousOpener = openLabel;
            openLabel = token;
        }
        return token.end;
    }

    private int labelEnd(int start) {
        MarkupToken label = openLabel;
        openLabel = label == null ? null : label.previousOpener;
        int end = label == null || label.end == start ? -1 : targetEnd(start + 1);
        if (label == null || end < 0) {
            return start + 1;
        }
        StringBuilder target = new StringBuilder();
        int i = start + 2;
        while (i < end - 1) {
            if (text.startsWith("{}", i) && nextArgument < arguments.length) {
                target.append(arguments[nextArgument++]);
                i += 2;
            } else {
                target.append(text.charAt(i++));
            }
        }
        label.style = Style.NONE.linkTo(target.toString());
        add(Kind.TEXT, start, end).close(label);
        return end;
    }

    /** The end of {@code (scheme:target)}, in which parentheses must balance, or -1. */
    private int targetEnd(int start) {
        if (at(start) != '('
                || start < noTargetUntil
                || !SCHEME.matcher(text).region(start + 1, text.length()).lookingAt()) {
            return -1;
        }
        int depth = 0;
        int i = start;
        for (; at(i) > ' '; i++) {
            depth += at(i) == '(' ? 1 : at(i) == ')' ? -1 : 0;
            if (depth == 0) {
                return i + 1;
            }
        }
        noTargetUntil = i;
        return -1;
    }

    private int argument(int start) {
        if (at(start + 1) != '}' || nextArgument == arguments.length) {
            return start + 1;
        }
        add(Kind.ARGUMENT, start, start + 2).argument = nextArgument++;
        return start + 2;
    }

    private int escape(int start) {
        if (ESCAPABLE.indexOf(at(start + 1)) < 0) {
            return start + 1;
        }
        add(Kind.DROPPED, start, start + 1);
        return start + 2;
    }

    private int delimiter(int start) {
        char sign = text.charAt(start);
        int end = start;
        while (at(end) == sign) {
            end++;
        }
        if (end - start == 2) {
            MarkupToken token = add(Kind.TEXT, start, end);
            firstDelimiter = firstDelimiter == null ? token : firstDelimiter;
        }
        return end;
    }

    private MarkupToken add(Kind kind, int start, int end) {
        MarkupToken token = new MarkupToken(kind, start, end);
        if (last == null) {
            first = token;
        } else {
            last.next = token;
        }
        last = token;
        return token;
    }

    private char at(int index) {
        return index < text.length() ? text.charAt(index) : ' ';
    }
}
