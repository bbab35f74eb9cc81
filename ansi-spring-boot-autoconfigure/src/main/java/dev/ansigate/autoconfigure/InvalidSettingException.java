package dev.ansigate.autoconfigure;

import dev.ansigate.escape.internal.Payloads;

/** A property has a value that cannot be used. */
final class InvalidSettingException extends RuntimeException {

    private static final long serialVersionUID = 1;

    private final String action;

    InvalidSettingException(Setting setting, String reason, String action) {
        super("Invalid value '%s' for %s (from %s). %s"
                .formatted(
                        Payloads.visible(setting.value()), setting.name(), setting.origin(), Payloads.visible(reason)));
        this.action = action;
    }

    String action() {
        return action;
    }
}
