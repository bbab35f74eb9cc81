package dev.ansigate.test.internal;

import java.util.Set;

/** Sets and resets modes. Each method returns whether the mode is known. */
final class Modes {
    /** Keyboard lock, local echo, and the cursor's shape in GNU Screen. */
    private static final Set<Integer> WITHOUT_EFFECT = Set.of(2, 12, 34);

    /** Keys, the bell, scrolling speed, blinking, mouse, focus, pasting, synchronised output and reports. */
    private static final Set<Integer> PRIVATE_WITHOUT_EFFECT = Set.of(
            1, 3, 4, 5, 8, 9, 12, 66, 67, 1000, 1001, 1002, 1003, 1004, 1005, 1006, 1007, 1015, 1016, 1034, 1036, 1039,
            2004, 2026, 2027, 2031, 2048);

    private Modes() {}

    static boolean set(Terminal terminal, int mode, boolean enable) {
        switch (mode) {
            case 4 -> terminal.inserts = enable;
            case 20 -> terminal.newLineMode = enable;
            default -> {
                return WITHOUT_EFFECT.contains(mode);
            }
        }
        return true;
    }

    static boolean setPrivate(Terminal terminal, int mode, boolean enable) {
        Grid grid = terminal.grid;
        switch (mode) {
            case 6 -> {
                terminal.cursor.origin = enable;
                terminal.cursor.address(0, 0);
            }
            case 7 -> terminal.cursor.autoWrap = enable;
            case 25 -> terminal.cursorVisible = enable;
            case 45 -> terminal.cursor.reverseWrap = enable;
            case 47 -> grid.showAlternate(enable);
            case 1047 -> {
                if (!enable && grid.isAlternate()) {
                    Editing.eraseInDisplay(terminal, 2);
                }
                grid.showAlternate(enable);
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

    private static void switchScreen(Terminal terminal, boolean alternate) {
        if (alternate) {
            terminal.save();
            terminal.grid.showAlternate(true);
            Editing.eraseInDisplay(terminal, 2);
        } else {
            terminal.grid.showAlternate(false);
            terminal.restore();
        }
    }
}
