package dev.ansigate.internal.terminal;

import org.jspecify.annotations.Nullable;

/** The outcome of an attempt to reach a Windows console through native code: the console, or else what is in the way. */
public record ConsoleAccess(@Nullable WindowsConsole console, Terminals.ConsoleObstacle obstacle) {
    public static ConsoleAccess to(WindowsConsole console) {
        return new ConsoleAccess(console, Terminals.ConsoleObstacle.NONE);
    }

    public static ConsoleAccess without(Terminals.ConsoleObstacle obstacle) {
        return new ConsoleAccess(null, obstacle);
    }
}
