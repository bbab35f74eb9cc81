package dev.ansigate.autoconfigure.internal.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** Decodes a text file that may have a byte-order mark and the line ends of any system. */
public final class TextFiles {

    private static final String BYTE_ORDER_MARK = "\ufeff";

    private TextFiles() {}

    /**
     * Returns the bytes as text, with the platform's line ends. A byte-order mark overrides the charset, and is
     * dropped.
     */
    public static String decode(byte[] bytes, Charset charset) {
        Charset actual = charset;
        for (Charset marked : List.of(UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
            byte[] mark = BYTE_ORDER_MARK.getBytes(marked);
            if (bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
                actual = marked;
            }
        }
        String text = new String(bytes, actual);
        return (text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text)
                .replace("\r\n", "\n")
                .replace('\r', '\n')
                .replace("\n", System.lineSeparator());
    }
}
