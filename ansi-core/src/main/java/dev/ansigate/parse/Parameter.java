package dev.ansigate.parse;

import java.util.List;
import java.util.stream.Collectors;

/** One parameter of a control sequence: its {@code :}-separated parts, with {@link #MISSING} for an empty one. */
public record Parameter(List<Integer> parts) {

    /** Stands for a part that was left out, and so has its default value. */
    public static final int MISSING = -1;

    public Parameter {
        parts = List.copyOf(parts);
    }

    /** The parts must not be null; give {@link #MISSING} for an empty one. */
    public static Parameter of(Integer... parts) {
        return new Parameter(List.of(parts));
    }

    /** A part, or the default if it is missing. */
    public int part(int index, int defaultValue) {
        return index < parts.size() && parts.get(index) != MISSING ? parts.get(index) : defaultValue;
    }

    /** The parameter as it is written in a sequence. */
    @Override
    public String toString() {
        return parts.stream()
                .map(part -> part == MISSING ? "" : part.toString())
                .collect(Collectors.joining(":"));
    }
}
