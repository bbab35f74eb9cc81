package dev.ansigate.internal.compact;

import dev.ansigate.internal.controls.Controls;
import dev.ansigate.text.Align;
import dev.ansigate.text.StyledText;
import java.util.ArrayList;
import java.util.List;

/** Shortens the names of loggers and threads, keeping the part that tells them apart. */
final class ShortNames {
    /** No more of a name is looked at, which bounds the work. */
    private static final int LONGEST = 200;

    private ShortNames() {}

    /** The class's simple name. Where that is too long its first words become initials, as an IDE's search takes them. */
    static String ofLogger(String logger, int cells) {
        String name = lastPart(Controls.escape(tail(logger, LONGEST)), cells);
        int word = 0;
        while (name.length() > cells && word < name.length()) {
            int next = word + 1;
            while (next < name.length() && Character.isLowerCase(name.charAt(next))) {
                next++;
            }
            if (next < name.length() && Character.isUpperCase(name.charAt(word))) {
                name = name.substring(0, word + 1) + name.substring(next);
                next = word + 1;
            }
            word = next;
        }
        return fit(name, cells);
    }

    private static String lastPart(String logger, int cells) {
        List<String> parts = new ArrayList<>(List.of(logger.split("\\.", -1)));
        // Tomcat's end in [Tomcat].[localhost].[/], and perhaps a servlet.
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

    /** As {@code exe3} for {@code http-nio-8080-exec-3}. Blank for the main thread. */
    static String ofThread(String thread, int cells) {
        String name = thread.equals("main") || thread.equals("restartedMain") ? "" : tail(thread, LONGEST);
        int digits = name.length();
        while (digits > 0 && Character.isDigit(name.charAt(digits - 1))) {
            digits--;
        }
        int end = digits;
        while (end > 0 && !Character.isLetter(name.charAt(end - 1))) {
            end--;
        }
        int start = end;
        while (start > 0
                && Character.isLetter(name.charAt(start - 1))
                && (start == end || !Character.isUpperCase(name.charAt(start)))) {
            start--;
        }
        String number = tail(name.substring(digits), cells);
        return fit(name.substring(start, Math.min(end, start + cells - number.length())) + number, cells);
    }

    /** The end, since many tracers start an id with the time. */
    static String ofTrace(String id, int cells) {
        return fit(Controls.escape(tail(id, cells)), cells);
    }

    private static String tail(String text, int length) {
        return text.substring(Math.max(0, text.length() - length));
    }

    private static String fit(String name, int cells) {
        return StyledText.of(name).truncate(cells, "").pad(cells, Align.LEFT).text();
    }
}
