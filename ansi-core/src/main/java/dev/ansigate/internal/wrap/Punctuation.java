package dev.ansigate.internal.wrap;

/**
 * Keeps punctuation on the row of the text that it belongs to. Chinese and Japanese have no spaces and may be wrapped
 * between any two characters, but a row must not start with a closing mark or end with an opening one.
 */
public final class Punctuation {
    /** The closing marks that Unicode does not class as a closing bracket or quote. */
    private static final String CLOSING_MARKS = ",.:;!?%、。，．：；！？％・…‥｡､･";

    private Punctuation() {}

    /**
     * Returns whether a break before the index would part a mark from its text. Between two ASCII characters it is
     * false, since spaces show where such text breaks. The index must have a character on either side.
     */
    public static boolean forbidsBreak(String text, int index) {
        char before = text.charAt(index - 1);
        char after = text.charAt(index);
        return (before >= 0x80 || after >= 0x80) && (isOpening(before) || isClosing(after));
    }

    private static boolean isOpening(char character) {
        int type = Character.getType(character);
        return type == Character.START_PUNCTUATION || type == Character.INITIAL_QUOTE_PUNCTUATION;
    }

    private static boolean isClosing(char character) {
        int type = Character.getType(character);
        return type == Character.END_PUNCTUATION
                || type == Character.FINAL_QUOTE_PUNCTUATION
                || (type == Character.OTHER_PUNCTUATION && CLOSING_MARKS.indexOf(character) >= 0);
    }
}
