package dev.ansigate.autoconfigure.internal.startup;

import dev.ansigate.autoconfigure.internal.settings.AnsiProperties;
import dev.ansigate.capability.Capabilities;
import dev.ansigate.internal.settings.Settings;
import dev.ansigate.logformat.internal.settings.CapturedOutput;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.ansi.AnsiOutput;

/**
 * Sets Boot's process-wide {@link AnsiOutput} by the gate of stdout. It colours every {@code %clr} that AnsiGate does not
 * format, as in the layout of an appender that ships logs elsewhere. So while there is such an appender, an open gate
 * leaves it as Boot has it. A log call may report one, which is why this takes no lock.
 */
final class BootAnsiOutput implements Consumer<Boolean> {
    static final BootAnsiOutput INSTANCE = new BootAnsiOutput();

    private record Followed(Capabilities stdout, CapturedOutput captured, AnsiOutput.Enabled bootsOwnMode) {}

    private volatile @Nullable Followed followed;
    private volatile boolean hasUnformattedAppender;

    private BootAnsiOutput() {}

    void follow(Capabilities stdout, Settings settings) {
        followed = new Followed(stdout, CapturedOutput.of(settings), bootsOwnMode(settings));
        update();
    }

    /** Gives it back to Boot. One that was never set here is left alone. */
    void release(Settings settings) {
        if (followed != null) {
            followed = null;
            AnsiOutput.setEnabled(bootsOwnMode(settings));
        }
    }

    /** Hears whether Logback has an appender that AnsiGate does not format. */
    @Override
    public void accept(Boolean exists) {
        if (hasUnformattedAppender != exists) {
            hasUnformattedAppender = exists;
            update();
        }
    }

    private void update() {
        Followed now = followed;
        if (now != null) {
            Capabilities gate = CapturedOutput.isActive() ? now.captured().gateFor(now.stdout()) : now.stdout();
            AnsiOutput.setEnabled(
                    gate.shouldStripColor()
                            ? AnsiOutput.Enabled.NEVER
                            : hasUnformattedAppender ? now.bootsOwnMode() : AnsiOutput.Enabled.ALWAYS);
        }
    }

    private static AnsiOutput.Enabled bootsOwnMode(Settings settings) {
        Boolean enabled = AnsiProperties.springAnsiEnabled(settings);
        return enabled == null
                ? AnsiOutput.Enabled.DETECT
                : enabled ? AnsiOutput.Enabled.ALWAYS : AnsiOutput.Enabled.NEVER;
    }
}
