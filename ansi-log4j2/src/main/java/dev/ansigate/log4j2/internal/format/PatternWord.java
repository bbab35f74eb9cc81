package dev.ansigate.log4j2.internal.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One conversion word of a Log4j2 pattern, such as {@code %-40.40c{1.}}. The words are read from the pattern's text,
 * since Log4j2's converters reveal neither their options nor the converters nested in them.
 *
 * @param cut whether a maximum width applies to the word, be it its own or that of a word around it
 * @param conditional whether the word stands inside {@code %notEmpty}, which may leave it out
 * @param options the texts in braces; empty for a word whose first option is a nested pattern
 */
record PatternWord(String name, boolean cut, boolean conditional, List<String> options) {

    private static final Set<String> CONDITIONS = Set.of("notEmpty", "varsNotEmpty", "variablesNotEmpty");
    private static final Set<String> DECORATIONS =
            Set.of("clr color esb highlight style black blue cyan green magenta red white yellow".split(" "));
    private static final Pattern START = Pattern.compile("%%|%([-.\\d]*)(\\p{javaUnicodeIdentifierPart}*)");

    /** Returns all words of the pattern, including those nested in a colour or in {@code %notEmpty}. */
    static List<PatternWord> allIn(String pattern) {
        return allIn(pattern, /* cut= */ false, /* conditional= */ false);
    }

    private static List<PatternWord> allIn(String pattern, boolean cut, boolean conditional) {
        List<PatternWord> words = new ArrayList<>();
        Matcher start = START.matcher(pattern);
        for (int from = 0; start.find(from); ) {
            from = start.end();
            String name = start.group(2);
            if (name == null) {
                continue; // A doubled percent sign is literal text.
            }
            List<String> options = new ArrayList<>();
            for (int end = endOfOption(pattern, from); end >= 0; end = endOfOption(pattern, from)) {
                options.add(pattern.substring(from + 1, end));
                from = end + 1;
            }
            boolean isCut = cut || start.group(1).contains(".");
            boolean nests = holdsAPattern(name) && !options.isEmpty();
            words.add(new PatternWord(name, isCut, conditional, nests ? List.of() : options));
            if (nests) {
                words.addAll(allIn(options.get(0), isCut, conditional || CONDITIONS.contains(name)));
            }
        }
        return words;
    }

    /** Whether the word only colours, encloses or leaves out the pattern that is its first option. */
    static boolean holdsAPattern(String name) {
        return DECORATIONS.contains(name) || CONDITIONS.contains(name);
    }

    /** Returns the index of the brace that closes the option opened at {@code start}, or -1 if there is none. */
    private static int endOfOption(String pattern, int start) {
        if (!pattern.startsWith("{", start)) {
            return -1;
        }
        int depth = 0;
        for (int i = start; i < pattern.length(); i++) {
            if (pattern.charAt(i) == '{') {
                depth++;
            } else if (pattern.charAt(i) == '}' && --depth == 0) {
                return i;
            }
        }
        return -1;
    }
}
