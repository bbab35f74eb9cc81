package dev.ansigate.internal.settings;

import dev.ansigate.internal.controls.Controls;

/** A property has a value that cannot be used. */
public final class InvalidSettingException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Setting setting;
    private final String action;

    InvalidSettingException(Setting setting, String reason, String action) {
        super("Invalid value '%s' for %s (from %s). %s"
                .formatted(
                        Controls.escape(setting.value()), setting.name(), setting.origin(), Controls.escape(reason)));
        this.setting = setting;
        this.action = action;
    }

    public Setting setting() {
        return setting;
    }

    /** What the user should write instead. */
    public String action() {
        return action;
    }
}
