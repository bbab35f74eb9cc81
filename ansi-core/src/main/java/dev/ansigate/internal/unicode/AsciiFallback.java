package dev.ansigate.internal.unicode;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;

/** Chooses between Unicode drawing characters and their ASCII fallback, by what a stream's charset can encode. */
public final class AsciiFallback {
    private AsciiFallback() {}

    /** The fancy characters if the charset has them all, else the plain ones. */
    public static String choose(Charset charset, String fancy, String ascii) {
        return charset.equals(UTF_8)
                        || (charset.canEncode() && charset.newEncoder().canEncode(fancy))
                ? fancy
                : ascii;
    }
}
