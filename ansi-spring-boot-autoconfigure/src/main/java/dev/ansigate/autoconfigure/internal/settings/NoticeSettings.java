package dev.ansigate.autoconfigure.internal.settings;

import dev.ansigate.internal.settings.Setting;
import dev.ansigate.internal.settings.Settings;
import dev.ansigate.logformat.internal.settings.Audience;
import java.time.Duration;
import org.springframework.boot.convert.DurationStyle;

/**
 * Whom a compact console shows each kind of text that is no log event.
 *
 * @param waitThreshold the time at one place after which work gets a notice
 */
public record NoticeSettings(
        Audience requestLines, Audience readyNotice, Audience waits, Duration waitThreshold, Audience workLines) {
    private static final Duration DEFAULT_THRESHOLD = Duration.ofSeconds(5);
    private static final Duration LONGEST_THRESHOLD = Duration.ofDays(365);

    static final NoticeSettings NONE =
            new NoticeSettings(Audience.NOBODY, Audience.NOBODY, Audience.NOBODY, DEFAULT_THRESHOLD, Audience.NOBODY);

    static NoticeSettings from(Settings settings) {
        String threshold = "app.ansi.logging.wait-threshold";
        return new NoticeSettings(
                Audience.read(settings, "app.ansi.logging.request-lines"),
                Audience.read(settings, "app.ansi.logging.ready-notice"),
                Audience.read(settings, "app.ansi.logging.wait-notices"),
                settings.get(threshold).isEmpty()
                        ? DEFAULT_THRESHOLD
                        : settings.read(threshold, NoticeSettings::asThreshold).orElse(DEFAULT_THRESHOLD),
                Audience.read(settings, "app.ansi.logging.work-lines"));
    }

    private static Duration asThreshold(Setting setting) {
        String advice =
                "Write a time such as 5s or 1500ms. To get no notices, set app.ansi.logging.wait-notices=false.";
        Duration threshold;
        try {
            threshold = DurationStyle.detectAndParse(setting.value());
        } catch (IllegalArgumentException notADuration) {
            throw setting.invalid("It is not a duration.", advice);
        }
        if (threshold.isNegative() || threshold.isZero() || threshold.compareTo(LONGEST_THRESHOLD) > 0) {
            throw setting.invalid("It must be more than zero, and at most a year.", advice);
        }
        return threshold;
    }
}
