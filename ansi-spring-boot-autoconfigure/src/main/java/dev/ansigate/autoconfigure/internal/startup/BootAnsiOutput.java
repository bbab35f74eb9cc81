package dev.ansigate.autoconfigure.internal.startup;

import dev.ansigate.autoconfigure.internal.settings.AnsiProperties;
import dev.ansigate.capability.Capabilities;
import dev.ansigate.internal.settings.Settings;
import dev.ansigate.logformat.internal.settings.CapturedOutput;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.ansi.AnsiOutput;

/**
 * Switches Boot's process-wide {@link AnsiOutput} on or off with the gate of stdout. {@code AnsiOutput} also colours
 * every {@code %clr} that AnsiGate does not format, as in the layout of an appender that ships logs elsewhere. So while
 * there is such an appender, an open gate leaves {@code AnsiOutput} in the mode that Boot would give it. This class
 * takes no lock, since such an appender may be reported from inside a log call.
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

    /**
     * Restores the mode that Boot would give {@code AnsiOutput}. Does nothing unless this class has been setting the
     * mode.
     */
    void release(Settings settings) {
        if (followed != null) {
            followed = null;
            AnsiOutput.setEnabled(bootsOwnMode(settings));
        }
    }

    /**
     * Records whether Logback has an appender that AnsiGate does not format, and updates {@code AnsiOutput} if that has
     * changed.
     */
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
