package dev.ansigate.widgets;

import dev.ansigate.widgets.internal.progress.TaskState;

/**
 * Writes a number of bytes as progress bars do.
 *
 * <pre>{@code
 * Column.of("Size").format(ByteSize::format)
 * }</pre>
 *
 * @since 0.3.0
 */
public final class ByteSize {
    private ByteSize() {}

    /** In powers of 1,000 and the same in every locale: {@code 999 B}, {@code 1.5 kB}, {@code -2.0 GB}. */
    public static String format(Number bytes) {
        return TaskState.Unit.BYTES.amount(bytes.longValue());
    }
}
