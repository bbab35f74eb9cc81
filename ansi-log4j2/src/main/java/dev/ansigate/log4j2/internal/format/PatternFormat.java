package dev.ansigate.log4j2.internal.format;

import dev.ansigate.logformat.internal.console.ConfiguredFormat;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Describes a Log4j2 pattern to the console, which decides whether compact lines may replace the pattern. */
public final class PatternFormat implements ConfiguredFormat {

    private static final Set<String> MESSAGE = Set.of("m", "msg", "message");
    private static final Set<String> CONTEXT = Set.of("X", "mdc", "MDC");
    private static final Set<String> THROWABLE = words("""
            ex throwable exception xEx xThrowable xException rEx rThrowable rException
            wEx wThrowable wException xwEx xwThrowable xwException""");
    private static final Set<String> PLAIN_THROWABLE = words("ex throwable exception wEx wThrowable wException");
    private static final Set<String> LEVEL_TIME_OR_LOGGER = words("p level d date r relative c logger C class");

    /** The remaining words of Log4j2 and Spring Boot that are known to hide nothing. */
    private static final Set<String> HARMLESS = words("""
            n t tn thread threadName T tid threadId tp threadPriority pid processId N nano sn sequenceNumber u uuid
            marker markerSimpleName x NDC K map MAP correlationId fqcn endOfBatch F file L line M method l location""");

    private final List<PatternWord> words;
    private final @Nullable String reasonItMayMask;

    /**
     * Inspects the pattern.
     *
     * @param usersConverters the class names of converters that are neither Log4j2's nor Spring Boot's, by word
     * @param addsTraces whether the layout appends the stack trace to a pattern that has no word for it
     * @param otherReason why the layout may hide text whatever its pattern is, or null
     */
    PatternFormat(
            String pattern, Map<String, String> usersConverters, boolean addsTraces, @Nullable String otherReason) {
        this.words = PatternWord.allIn(pattern);
        this.reasonItMayMask = otherReason != null ? otherReason : reasonIn(words, usersConverters, addsTraces);
    }

    private static @Nullable String reasonIn(
            List<PatternWord> words, Map<String, String> usersConverters, boolean addsTraces) {
        boolean showsMessage = false;
        boolean showsTraces = addsTraces;
        for (PatternWord word : words) {
            String name = word.name();
            boolean message = MESSAGE.contains(name);
            boolean throwable = THROWABLE.contains(name);
            if (usersConverters.containsKey(name)) {
                return "the converter " + usersConverters.get(name) + " may hide something";
            } else if (throwable && !Set.of("", "full").containsAll(word.options())) {
                return "the pattern cuts or filters stack traces";
            } else if (message && !Set.of("", "nolookups").containsAll(word.options())) {
                return "an option of %" + name + " may hide something";
            } else if (message || throwable || CONTEXT.contains(name)) {
                if (word.cut()) {
                    return "a width in the pattern cuts event text";
                }
            } else if (!HARMLESS.contains(name)
                    && !LEVEL_TIME_OR_LOGGER.contains(name)
                    && !PatternWord.holdsAPattern(name)) {
                return "%" + name + " may hide something";
            }
            showsMessage |= message && !word.conditional();
            showsTraces |= throwable;
        }
        if (!showsMessage) {
            return "the pattern leaves the message out";
        }
        return showsTraces ? null : "the pattern leaves stack traces out";
    }

    @Override
    public @Nullable String reasonItMayMask() {
        return reasonItMayMask;
    }

    @Override
    public boolean isPatternAlone() {
        return true;
    }

    @Override
    public boolean looksLikeData() {
        // A layout with a pattern selector has no pattern of its own, and so no words.
        return !words.isEmpty() && words.stream().map(PatternWord::name).noneMatch(LEVEL_TIME_OR_LOGGER::contains);
    }

    @Override
    public Set<String> namedContextKeys() {
        Set<String> keys = new HashSet<>();
        for (PatternWord word : words) {
            if (CONTEXT.contains(word.name())) {
                if (word.options().isEmpty()) {
                    return Set.of();
                }
                keys.addAll(List.of(word.options().get(0).strip().split("\\s*,\\s*", -1)));
            }
        }
        return keys;
    }

    /** Returns the parts of the calling code's location that the pattern shows, in the pattern's order. */
    public List<CallerPart> callerParts() {
        List<CallerPart> parts = new ArrayList<>();
        for (PatternWord word : words) {
            CallerPart part = CallerPart.ofWord(word.name());
            if (part != null && !parts.contains(part)) {
                parts.add(part);
            }
        }
        return parts;
    }

    /** Whether the pattern shows the nested diagnostic context. */
    public boolean showsContextStack() {
        return words.stream()
                .anyMatch(word -> word.name().equals("x") || word.name().equals("NDC"));
    }

    /** Whether the pattern has a word that leaves a stack trace to {@link Throwable#printStackTrace}. */
    public boolean printsPlainTraces() {
        return words.stream().anyMatch(word -> PLAIN_THROWABLE.contains(word.name()));
    }

    private static Set<String> words(String separatedBySpace) {
        return Set.of(separatedBySpace.split("\\s+"));
    }
}
