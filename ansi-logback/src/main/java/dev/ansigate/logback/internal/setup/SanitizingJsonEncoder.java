package dev.ansigate.logback.internal.setup;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.encoder.Encoder;
import ch.qos.logback.core.encoder.EncoderBase;
import dev.ansigate.capability.Capabilities;
import dev.ansigate.logback.internal.ActiveSettings;
import dev.ansigate.style.Style;
import dev.ansigate.text.internal.Sanitizer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Treats the strings in Boot's structured lines like text bound for a file, since whoever reads them may print them.
 * It works on the finished line, because an ordinary one then costs a single scan; Boot's own hook for values adds
 * reflection to every field.
 */
final class SanitizingJsonEncoder extends EncoderBase<ILoggingEvent> {

    static final String WRAPS = "org.springframework.boot.logging.logback.StructuredLogEncoder";

    private final Encoder<ILoggingEvent> json;

    SanitizingJsonEncoder(Encoder<ILoggingEvent> json) {
        this.json = json;
        this.context = json.getContext();
        this.started = true;
    }

    @Override
    public byte[] encode(ILoggingEvent event) {
        byte[] line = json.encode(event);
        if (line.length == 0 || line[0] != '{' || !mayHoldAControl(line)) {
            return line;
        }
        Sanitizer sanitizer = new Sanitizer(
                ActiveSettings.get().options().escapes(), Capabilities.plain(), Style.NONE, ActiveSettings.COUNTS);
        // Boot's encoder does not tell its charset: it is UTF-8 unless the console or the user has another.
        for (Charset charset : List.of(UTF_8, ActiveSettings.get().stdout().charset(), StandardCharsets.ISO_8859_1)) {
            String text = new String(line, charset);
            // Boot escapes C1 controls, so a bare one shows that the guess is wrong.
            if (Arrays.equals(text.getBytes(charset), line) && text.chars().noneMatch(c -> c >= 0x80 && c <= 0x9f)) {
                return JsonStrings.replaceAll(text, sanitizer::plain).getBytes(charset);
            }
        }
        return line;
    }

    /** Looks for the JSON escapes of controls other than tab and LF, and for the UTF-8 of the bidi controls' block. */
    private static boolean mayHoldAControl(byte[] line) {
        for (int i = 0; i < line.length - 1; i++) {
            byte next = line[i + 1];
            if (line[i] == '\\' ? "ubfr".indexOf(next) >= 0 : (line[i] == (byte) 0xe2 && (next & 0xfe) == 0x80)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public byte @Nullable [] headerBytes() {
        return json.headerBytes();
    }

    @Override
    public byte @Nullable [] footerBytes() {
        return json.footerBytes();
    }

    @Override
    public void stop() {
        json.stop();
        super.stop();
    }
}
