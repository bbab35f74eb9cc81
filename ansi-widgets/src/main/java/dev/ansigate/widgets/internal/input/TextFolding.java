package dev.ansigate.widgets.internal.input;

import java.text.Normalizer;

/** Reduces text to a form in which two spellings are equal if they differ only in ways that a person may not type. */
final class TextFolding {
    private TextFolding() {}

    /** Returns one form for a letter with an accent, which Unicode can store as one character or as two. */
    static String composed(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    /** Returns the composed text in lower case, by the rule of {@link String#equalsIgnoreCase}. */
    static String withoutCase(String text) {
        StringBuilder folded = new StringBuilder();
        composed(text)
                .codePoints()
                .forEach(letter -> folded.appendCodePoint(Character.toLowerCase(Character.toUpperCase(letter))));
        return folded.toString();
    }

    /** Returns the text in lower case and without accents, as it is typed on a keyboard that lacks them. */
    static String withoutAccents(String text) {
        StringBuilder folded = new StringBuilder();
        for (char letter :
                Normalizer.normalize(withoutCase(text), Normalizer.Form.NFD).toCharArray()) {
            // Unicode does not split these letters into a base letter and an accent.
            switch (letter) {
                case 'ß' -> folded.append("ss");
                case 'æ' -> folded.append("ae");
                case 'œ' -> folded.append("oe");
                case 'ø' -> folded.append('o');
                case 'ł' -> folded.append('l');
                case 'đ' -> folded.append('d');
                default -> {
                    if (!isAccent(letter)) {
                        folded.append(letter);
                    }
                }
            }
        }
        return composed(folded.toString());
    }

    /** Other combining marks, such as the vowels of Hindi and the voicing marks of Japanese, make a different word. */
    private static boolean isAccent(char character) {
        return Character.UnicodeBlock.COMBINING_DIACRITICAL_MARKS.equals(Character.UnicodeBlock.of(character));
    }
}
