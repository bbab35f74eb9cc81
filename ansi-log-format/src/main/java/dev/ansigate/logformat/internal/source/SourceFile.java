package dev.ansigate.logformat.internal.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * The lines of a file as they were when it was read, each cut to a length that a terminal can show.
 *
 * @param modified in milliseconds since the epoch
 */
public record SourceFile(Path path, long modified, List<String> lines) {

    static final int LARGEST = 1 << 20;
    private static final int LONGEST_LINE = 240;

    static SourceFile read(Path path) throws IOException {
        long modified = path.toFile().lastModified();
        return new SourceFile(path, modified, linesOf(Files.readAllBytes(path)));
    }

    static List<String> linesOf(byte[] bytes) {
        return decode(bytes)
                .replace("\ufeff", "")
                .lines()
                .map(text -> text.substring(0, Math.min(text.length(), LONGEST_LINE))
                        .replace("\t", "    ")
                        .stripTrailing())
                .toList();
    }

    /**
     * Decodes UTF-8, or else the platform's encoding, in which javac reads source before JDK 18. Text in a code page is
     * hardly ever valid UTF-8.
     */
    private static String decode(byte[] bytes) {
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException notUtf8) {
            String platform = System.getProperty("native.encoding", "UTF-8");
            return new String(bytes, Charset.isSupported(platform) ? Charset.forName(platform) : UTF_8);
        }
    }

    public boolean has(int line) {
        return line >= 1 && line <= lines.size();
    }

    /** Lines count from 1. */
    public String line(int number) {
        return lines.get(number - 1);
    }

    /** Whether the line has the maximum length, and so may have lost its end. */
    public boolean isCut(int line) {
        return line(line).length() >= LONGEST_LINE;
    }
}
