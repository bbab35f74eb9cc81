package dev.ansigate.internal.stream;

import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.util.function.Consumer;

/** Turns bytes into text as they come. A character may be split across writes. */
final class DecodingStream extends OutputStream {

    private final CharsetDecoder decoder;
    private final Consumer<String> target;
    private ByteBuffer rest = ByteBuffer.allocate(0);

    DecodingStream(Charset charset, Consumer<String> target) {
        this.decoder = charset.newDecoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .onUnmappableCharacter(CodingErrorAction.REPLACE);
        this.target = target;
    }

    @Override
    public void write(int b) {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) {
        rest = ByteBuffer.allocate(rest.remaining() + length)
                .put(rest)
                .put(bytes, offset, length)
                .flip();
        CharBuffer chars = CharBuffer.allocate((int) Math.ceil(rest.remaining() * (double) decoder.maxCharsPerByte()));
        decoder.decode(rest, chars, false);
        target.accept(chars.flip().toString());
    }
}
