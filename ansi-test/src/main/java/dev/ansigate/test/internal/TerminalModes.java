package dev.ansigate.test.internal;

import java.util.Set;

/** Implements SM and RM, which set and reset modes. Each setter returns whether it knows the mode. */
final class TerminalModes {
    /** Keyboard lock, local echo, and the cursor's shape in GNU Screen. */
    private static final Set<Integer> WITHOUT_EFFECT = Set.of(2, 12, 34);

    /** Keys, the bell, scrolling speed, blinking, mouse, focus, pasting, synchronised output and reports. */
    private static final Set<Integer> PRIVATE_WITHOUT_EFFECT = Set.of(
            1, 3, 4, 5, 8, 9, 12, 66, 67, 1000, 1001, 1002, 1003, 1004, 1005, 1006, 1007, 1015, 1016, 1034, 1036, 1039,
            2004, 2026, 2027, 2031, 2048);

    private TerminalModes() {}

    /** {@link #setAnsi} or {@link #setPrivate}: the two families number their modes independently. */
    interface Setter {
        boolean set(TerminalState terminal, int mode, boolean enable);
    }

    static boolean setAnsi(TerminalState terminal, int mode, boolean enable) {
        switch (mode) {
            case 4 -> terminal.insertMode = enable;
            case 20 -> terminal.newLineMode = enable;
            default -> {
                return WITHOUT_EFFECT.contains(mode);
            }
        }
        return true;
    }

    static boolean setPrivate(TerminalState terminal, int mode, boolean enable) {
        Grid grid = terminal.grid;
        switch (mode) {
            case 6 -> {
                terminal.cursor.origin = enable;
                terminal.cursor.moveToAddress(0, 0);
            }
            case 7 -> terminal.cursor.autoWrap = enable;
            case 25 -> terminal.cursorVisible = enable;
            case 45 -> terminal.cursor.reverseWrap = enable;
            case 47 -> grid.setAlternate(enable);
            case 1047 -> {
                if (!enable && grid.isAlternate()) {
                    EditFunctions.eraseInDisplay(terminal, 2);
                }
                grid.setAlternate(enable);
            }
            case 1048 -> {
                if (enable) {
                    terminal.save();
                } else {
                    terminal.restore();
                }
            }
            case 1049 -> switchScreen(terminal, enable);
            default -> {
                return PRIVATE_WITHOUT_EFFECT.contains(mode);
            }
        }
        return true;
    }

    private static void switchScreen(TerminalState terminal, boolean alternate) {
        if (alternate) {
            terminal.save();
            terminal.grid.setAlternate(true);
            EditFunctions.eraseInDisplay(terminal, 2);
        } else {
            terminal.grid.setAlternate(false);
            terminal.restore();
        }
    }
}
