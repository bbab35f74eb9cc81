package dev.ansigate.logformat.internal.compact;

import dev.ansigate.internal.controls.Controls;
import dev.ansigate.text.Align;
import dev.ansigate.text.StyledText;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Shortens the names of loggers and threads to a fixed number of cells, keeping the part that tells them apart. */
public final class ShortNames {
    /** Only this many characters of a name are examined, which bounds the work. */
    private static final int LONGEST = 200;

    /**
     * Maps a part of a thread's name to its tag, for threads whose first word would say little. The first match counts.
     */
    private static final List<Map.Entry<String, String>> THREAD_KINDS = List.of(
            Map.entry("-exec-", "web"),
            Map.entry("reactor-http-", "web"),
            Map.entry("tomcat-handler-", "web"),
            Map.entry("jetty-", "web"),
            Map.entry("qtp", "web"),
            Map.entry("xnio-", "web"),
            Map.entry("shutdown", "exit"),
            Map.entry("scheduling-", "job"),
            Map.entry("task-", "task"),
            Map.entry("boundedelastic-", "io"),
            Map.entry("parallel-", "cpu"));

    /**
     * The two-letter forms of tags, for threads whose number has two digits. Other tags keep their first two letters.
     */
    private static final Map<String, String> TWO_LETTERS = Map.of("web", "wb", "job", "jb", "task", "tk");

    /** Spring Kafka ends a consumer thread's name in the consumer's index, and then a number that is nearly always 1. */
    private static final Pattern KAFKA_SUFFIX = Pattern.compile("-C-\\d++\\z");

    /** A listener container without an id, or a pool of the JDK. The groups are its initial, its number and the thread's. */
    private static final Pattern NUMBERED_POOL = Pattern.compile(
            "(?:(?=[A-Z][a-z]++ListenerEndpointContainer#)|(?=pool-))(\\w)[A-Za-z]++[#-](\\d++)-(?:.*-)?(\\d++)");

    private static final Pattern PACKAGE = Pattern.compile("\\A[a-z][a-z0-9_.]*+(?<=\\.)(?=[A-Z])");

    private ShortNames() {}

    /** Returns the simple name of the logger's class, or as much of its start as fits. */
    static String ofLogger(String logger, int cells, String ellipsis) {
        return fit(
                StyledText.of(lastPart(Controls.escape(tail(logger, LONGEST)), cells))
                        .truncate(cells, ellipsis)
                        .text(),
                cells);
    }

    private static boolean startsWord(String name, int at) {
        boolean endsAcronym = at + 1 < name.length() && Character.isLowerCase(name.charAt(at + 1));
        return Character.isLetter(name.charAt(at))
                && (!Character.isLetter(name.charAt(at - 1))
                        || (Character.isUpperCase(name.charAt(at))
                                && (endsAcronym || Character.isLowerCase(name.charAt(at - 1)))));
    }

    private static String lastPart(String logger, int cells) {
        List<String> parts = new ArrayList<>(List.of(logger.split("\\.", -1)));
        // The names of Tomcat's loggers end in [Tomcat].[localhost].[/], and perhaps in a servlet's name.
        parts.removeIf(part -> part.isEmpty() || part.startsWith("[/") || part.equals("[localhost]"));
        String last = parts.isEmpty() ? logger : parts.get(parts.size() - 1);
        if (last.startsWith("[") && last.endsWith("]")) {
            return last.substring(1, last.length() - 1);
        }
        last = last.length() > cells && !last.endsWith("$") ? last.substring(last.lastIndexOf('$') + 1) : last;
        boolean isClass = !last.isEmpty()
                && Character.isUpperCase(last.charAt(0))
                && last.chars().anyMatch(Character::isLowerCase);
        String name = last;
        for (int i = parts.size() - 2;
                !isClass
                        && i >= (parts.size() > 2 ? 1 : 0)
                        && name.length() + parts.get(i).length() < cells;
                i--) {
            name = parts.get(i) + "." + name;
        }
        return name;
    }

    /**
     * The kind of thread and its number, as {@code web3} for {@code http-nio-8080-exec-3}. An unknown kind is named by the
     * thread's first word, which is usually its owner. Where the pools are numbered too, the tag has both numbers, as
     * {@code k1.0} for the first consumer of the second {@code @KafkaListener}. It is blank for the main thread.
     */
    public static String ofThread(String thread, int cells) {
        if (thread.equals("main") || thread.equals("restartedMain")) {
            return fit("", cells);
        }
        String name = thread.substring(0, Math.min(thread.length(), LONGEST));
        name = KAFKA_SUFFIX.matcher(PACKAGE.matcher(name).replaceFirst("")).replaceFirst("");
        Matcher pool = NUMBERED_POOL.matcher(name);
        if (pool.matches()) {
            String numbers = pool.group(2) + "." + pool.group(3);
            numbers = numbers.length() < cells ? numbers : tail(pool.group(2) + pool.group(3), cells - 1);
            return fit(pool.group(1).toLowerCase(Locale.ROOT) + numbers, cells);
        }
        int digits = name.length();
        while (digits > 0 && Character.isDigit(name.charAt(digits - 1))) {
            digits--;
        }
        String number = tail(name.substring(digits), cells - 1);
        String kind = kindOf(name);
        String shortKind = cells - number.length() == 2 ? TWO_LETTERS.getOrDefault(kind, kind) : kind;
        return fit(shortKind.substring(0, Math.min(shortKind.length(), cells - number.length())) + number, cells);
    }

    private static String kindOf(String thread) {
        String lowerCase = thread.toLowerCase(Locale.ROOT);
        for (Map.Entry<String, String> kind : THREAD_KINDS) {
            if (lowerCase.contains(kind.getKey())) {
                return kind.getValue();
            }
        }
        int start = 0;
        while (start < thread.length() && !Character.isLetter(thread.charAt(start))) {
            start++;
        }
        int end = Math.min(start + 1, thread.length());
        while (end < thread.length() && Character.isLetter(thread.charAt(end)) && !startsWord(thread, end)) {
            end++;
        }
        return thread.substring(start, end);
    }

    /** Returns the end of a trace id, since many tracers start an id with the time. */
    static String ofTrace(String id, int cells) {
        return fit(Controls.escape(tail(id, cells)), cells);
    }

    /** Percent-encodes the text into one word that can neither act on a terminal nor look like a line, and cuts it with three dots. */
    public static String ofUrl(String text, int longest) {
        String word = Controls.percentEncode(text.substring(0, Math.min(text.length(), longest + 1)));
        return word.length() > longest ? word.substring(0, longest) + "..." : word;
    }

    private static String tail(String text, int length) {
        return text.substring(Math.max(0, text.length() - length));
    }

    private static String fit(String name, int cells) {
        return StyledText.of(name).truncate(cells, "").pad(cells, Align.LEFT).text();
    }
}
