package dev.ansigate.autoconfigure.internal.web.reason;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ansigate.logformat.internal.messages.HiddenKeys;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.Base64;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps what a request has brought out of the free text of its reason, where an application's message may repeat it. */
public final class RequestSecrets {

    /** A shorter value would be found in ordinary words. */
    private static final int SHORTEST = 3;

    private static final int LONGEST_TEXT = 1000;
    private static final int MOST_VALUES = 200;
    private static final String LEFT_OUT = "...";

    private final HiddenKeys hiddenKeys;
    private final List<String> values = new ArrayList<>();

    /** It takes the raw query string, the headers {@code Authorization} and {@code Cookie}, and the user's name. */
    public RequestSecrets(
            HiddenKeys hiddenKeys,
            @Nullable String query,
            @Nullable String authorization,
            @Nullable String cookies,
            @Nullable String user) {
        this.hiddenKeys = hiddenKeys;
        add(user);
        if (authorization != null) {
            String credentials =
                    authorization.substring(authorization.indexOf(' ') + 1).strip();
            add(credentials);
            Stream.of(basic(credentials).split(":", 2)).forEach(this::add);
        }
        for (String pair :
                (Objects.toString(query, "") + "&" + Objects.toString(cookies, "")).split("[&;]", MOST_VALUES)) {
            String value = pair.substring(pair.indexOf('=') + 1).strip();
            add(value);
            add(decoded(value));
        }
    }

    boolean isSecret(String name) {
        return hiddenKeys.hides(name);
    }

    void add(@Nullable Object value) {
        if ((value instanceof CharSequence || value instanceof Number)
                && value.toString().length() >= SHORTEST) {
            values.add(value.toString());
        }
    }

    /** The first line of an application's or a library's message, without any of the request's values. */
    String scrub(String message) {
        String line = withoutValues(message).strip().lines().findFirst().orElse("");
        return hiddenKeys.hidesPartOf(line) ? "(left out, since it may hold a secret)" : line;
    }

    /** The start of the text, with three dots for each of the request's values. */
    public String withoutValues(String message) {
        String text = message.substring(0, Math.min(message.length(), LONGEST_TEXT));
        BitSet hidden = new BitSet();
        for (String value : values) {
            // By its start, so that a value which has been cut is found too.
            String start = value.substring(0, Math.min(value.length(), 24));
            for (int at = text.indexOf(start); at >= 0; at = text.indexOf(start, at + 1)) {
                hidden.set(at, at + Math.min(value.length(), text.length() - at));
            }
        }
        StringBuilder shown = new StringBuilder();
        for (int i = 0; i < text.length(); i = hidden.get(i) ? hidden.nextClearBit(i) : i + 1) {
            shown.append(hidden.get(i) ? LEFT_OUT : text.substring(i, i + 1));
        }
        return shown.toString();
    }

    private static String basic(String credentials) {
        try {
            return new String(Base64.getDecoder().decode(credentials), UTF_8);
        } catch (IllegalArgumentException anotherScheme) {
            return "";
        }
    }

    private static String decoded(String value) {
        try {
            return URLDecoder.decode(value, UTF_8);
        } catch (IllegalArgumentException malformed) {
            return value;
        }
    }
}
