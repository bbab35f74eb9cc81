package dev.ansigate.test.internal;

import org.jspecify.annotations.Nullable;

/**
 * The four character sets, each named by the final byte that designates it, and which of them is in use. Immutable.
 */
record CharacterSets(String designated, int shifted) {
    static final CharacterSets INITIAL = new CharacterSets("BBBB", 0);

    /** What DEC's special graphics show for the characters from the underscore to the tilde. */
    private static final String LINE_DRAWING = " ◆▒␉␌␍␊°±␤␋┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·";

    /** Null unless the escape sequence's function designates ASCII, line drawing or the British set. */
    @Nullable
    CharacterSets designate(String function) {
        int set = function.length() == 2 ? "()*+".indexOf(function.charAt(0)) : -1;
        return set < 0 || "B0A".indexOf(function.charAt(1)) < 0
                ? null
                : new CharacterSets(
                        designated.substring(0, set) + function.charAt(1) + designated.substring(set + 1), shifted);
    }

    CharacterSets shift(int set) {
        return new CharacterSets(designated, set);
    }

    String translate(String text) {
        char set = designated.charAt(shifted);
        if (set != '0') {
            return set == 'A' ? text.replace('#', '£') : text;
        }
        StringBuilder shown = new StringBuilder(text);
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= '_' && text.charAt(i) <= '~') {
                shown.setCharAt(i, LINE_DRAWING.charAt(text.charAt(i) - '_'));
            }
        }
        return shown.toString();
    }
}
