package dev.ansigate.logformat.internal.console;

import dev.ansigate.internal.settings.Settings;
import dev.ansigate.logformat.internal.settings.ActiveSettings;
import dev.ansigate.logformat.internal.settings.LayoutSettings;
import dev.ansigate.logformat.internal.settings.LineLayout;
import dev.ansigate.logformat.internal.settings.LineTarget;
import dev.ansigate.logformat.internal.settings.LogOptions;
import dev.ansigate.logformat.internal.settings.LogSettings;
import org.jspecify.annotations.Nullable;

/**
 * The output of one appender, whichever logging library it belongs to. This is the only place that decides whether that
 * output is compact. The decision follows the {@link ActiveSettings}, so it can change while the application starts.
 * Safe to share.
 */
public final class Console {
    private static final String OVERRULE =
            "If the pattern hides nothing, set app.ansi.logging.pattern-hides-nothing=true.";
    private static final String NO_OVERRULE =
            "No property overrules this; give the console a plain pattern for development.";

    /** The compact console under one set of settings, or null if they give none. */
    private record Cached(LogSettings settings, @Nullable CompactConsole compact) {}

    private final LineTarget target;
    private final Settings ownProperties;
    private final ConfiguredFormat format;
    private volatile @Nullable Cached cached;

    /** @param ownProperties those set on the appender's layout, which override {@code app.ansi.logging.*} */
    public Console(LineTarget target, Settings ownProperties, ConfiguredFormat format) {
        this.target = target;
        this.ownProperties = ownProperties;
        this.format = format;
    }

    public LineTarget target() {
        return target;
    }

    /** Returns the options of the settings, overridden by the console's own properties. */
    public LogOptions optionsUnder(LogSettings settings) {
        return settings.options().overriddenBy(ownProperties);
    }

    /** Returns the decision under the settings that are active now. */
    public CompactDecision decision() {
        return ActiveSettings.isOff()
                ? CompactDecision.NOT_WANTED
                : decide(ActiveSettings.get(), /* assumeAPersonReads= */ false);
    }

    /** Whether the console is compact, or would be if it turned out that a person reads it. */
    public boolean isCompactForAPerson() {
        return !ActiveSettings.isOff()
                && decide(ActiveSettings.get(), /* assumeAPersonReads= */ true).isCompact();
    }

    /** Returns the writer of compact lines under the settings that are active now, or null if the console is not compact. */
    public @Nullable CompactConsole compact() {
        return ActiveSettings.isOff() ? null : compactUnder(ActiveSettings.get());
    }

    /** As {@link #compact()}, for a caller that has read the active settings itself. */
    @SuppressWarnings("ReferenceEquality") // It may be asked for every event, and new settings are always a new object.
    public @Nullable CompactConsole compactUnder(LogSettings settings) {
        Cached known = cached;
        if (known == null || known.settings() != settings) {
            known = new Cached(
                    settings,
                    decide(settings, /* assumeAPersonReads= */ false).isCompact()
                            ? new CompactConsole(
                                    LayoutSettings.of(
                                            settings, optionsUnder(settings), target, /* highlightsByDefault= */ true),
                                    format.namedContextKeys())
                            : null);
            cached = known;
        }
        return known.compact();
    }

    /** Returns why the appender may hide text that it is given, or null if it is known to hide nothing. */
    public @Nullable String reasonItMayMask() {
        return reasonItMayMask(optionsUnder(ActiveSettings.get()));
    }

    private @Nullable String reasonItMayMask(LogOptions options) {
        if (target.seenByUserCode()) {
            return "the subclass " + target.usersClass() + " may hide something";
        }
        return format.isPatternAlone() && options.patternHidesNothing() ? null : format.reasonItMayMask();
    }

    private CompactDecision decide(LogSettings settings, boolean assumeAPersonReads) {
        LogOptions options = optionsUnder(settings);
        boolean watched = assumeAPersonReads
                || settings.capabilities(target.destination()).isWatched();
        if (!target.destination().isConsole() || !options.layout().asksForCompact(watched)) {
            return CompactDecision.NOT_WANTED;
        }
        // Whoever sets auto on the layout itself knows its pattern, and wants it replaced.
        if (options.layout() == LineLayout.AUTO
                && ownProperties.get(LogOptions.PREFIX + "layout").isEmpty()
                && format.looksLikeData()) {
            return new CompactDecision(
                    /* wanted= */ true, "a pattern with neither level, time nor logger may be writing data", null);
        }
        return new CompactDecision(
                /* wanted= */ true,
                reasonItMayMask(options),
                format.isPatternAlone() && !target.seenByUserCode() ? OVERRULE : NO_OVERRULE);
    }
}
