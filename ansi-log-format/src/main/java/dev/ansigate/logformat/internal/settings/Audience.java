package dev.ansigate.logformat.internal.settings;

import dev.ansigate.capability.Capabilities;
import dev.ansigate.internal.settings.InvalidSettingException;
import dev.ansigate.internal.settings.Setting;
import dev.ansigate.internal.settings.Settings;

/** Whom a compact console shows one kind of notice: the values {@code false}, {@code true} and {@code always}. */
public enum Audience {
    NOBODY,
    PERSON,
    ANY_READER;

    public static Audience read(Settings settings, String name) {
        return settings.get(name).isEmpty()
                ? PERSON
                : settings.read(name, Audience::of).orElse(PERSON);
    }

    private static Audience of(Setting setting) {
        if (setting.value().equalsIgnoreCase("always")) {
            return ANY_READER;
        }
        try {
            return setting.asBoolean() ? PERSON : NOBODY;
        } catch (InvalidSettingException notABoolean) {
            throw setting.invalid("It is not one of the choices.", "Write true, false or always.");
        }
    }

    public boolean includesReaderOf(Capabilities console) {
        return this == ANY_READER || (this == PERSON && console.isWatched());
    }
}
