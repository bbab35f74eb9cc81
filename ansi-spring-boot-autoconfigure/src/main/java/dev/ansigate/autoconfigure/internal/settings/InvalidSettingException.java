package dev.ansigate.autoconfigure.internal.settings;

import dev.ansigate.internal.Texts;

/** A property has a value that cannot be used. */
public final class InvalidSettingException extends RuntimeException {

    private static final long serialVersionUID = 1;

    private final String action;

    InvalidSettingException(Setting setting, String reason, String action) {
        super("Invalid value '%s' for %s (from %s). %s"
                .formatted(Texts.visible(setting.value()), setting.name(), setting.origin(), Texts.visible(reason)));
        this.action = action;
    }

    String action() {
        return action;
    }
}
