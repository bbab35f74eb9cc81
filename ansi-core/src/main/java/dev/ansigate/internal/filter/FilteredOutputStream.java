package dev.ansigate.internal.filter;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;

/**
 * Filters bytes without decoding them. The only characters beyond ASCII that matter to the parser are the C1
 * controls, which UTF-8 writes as C2 and a second byte. Every other high byte travels as a stand-in character.
 */
public final class FilteredOutputStream extends OutputStream {

    private static final int C1_LEAD = 0xc2;
    private static final int STAND_IN = 0x100;
    private static final int CHUNK = 8192;

    private final OutputStream target;
    private final EscapeFilter filter;
    private boolean afterLead;

    public FilteredOutputStream(OutputStream target, EscapeFilter filter) {
        this.target = Objects.requireNonNull(target, "target");
        this.filter = filter;
    }

    @Override
    public void write(int b) throws IOException {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        StringBuilder chars = new StringBuilder();
        for (int i = offset; i < offset + length; i++) {
            int b = bytes[i] & 0xff;
            boolean c1 = afterLead && b >= 0x80 && b <= 0x9f;
            if (afterLead && !c1) {
                chars.append((char) (STAND_IN + C1_LEAD));
            }
            afterLead = b == C1_LEAD;
            if (!afterLead) {
                chars.append((char) (b < 0x80 || c1 ? b : STAND_IN + b));
            }
            if (chars.length() >= CHUNK) {
                pass(filter.feed(chars));
                chars.setLength(0);
            }
        }
        pass(filter.feed(chars));
    }

    @Override
    public void flush() throws IOException {
        target.flush();
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public synchronized void close() throws IOException {
        String rest = filter.feed(afterLead ? String.valueOf((char) (STAND_IN + C1_LEAD)) : "") + filter.end();
        afterLead = false;
        pass(rest);
        if (target == System.out || target == System.err) {
            target.flush();
        } else {
            target.close();
        }
    }

    private void pass(String chars) throws IOException {
        byte[] bytes = new byte[chars.length() * 2];
        int length = 0;
        for (int i = 0; i < chars.length(); i++) {
            char c = chars.charAt(i);
            if (c >= 0x80 && c < STAND_IN) {
                bytes[length++] = (byte) C1_LEAD;
            }
            bytes[length++] = (byte) c;
        }
        if (length > 0) {
            target.write(bytes, 0, length);
        }
    }
}
