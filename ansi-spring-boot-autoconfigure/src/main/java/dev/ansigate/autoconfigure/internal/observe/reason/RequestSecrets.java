package dev.ansigate.autoconfigure.internal.observe.reason;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ansigate.logformat.internal.secrets.HiddenKeys;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.Base64;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps what a request has brought out of the free text of its reason, where an application's message may repeat it. */
public final class RequestSecrets {

    /** A shorter value would be found in ordinary words. */
    private static final int SHORTEST = 3;

    private static final int LONGEST_TEXT = 1000;
    private static final int MOST_VALUES = 200;
    private static final int MOST_ITEMS = 20;
    private static final Pattern USER_INFO = Pattern.compile(HiddenKeys.URL_USER_INFO);
    private static final String LEFT_OUT = "...";

    private final HiddenKeys hiddenKeys;
    private final List<String> values = new ArrayList<>();

    /** It takes the raw query string, the headers by name, and the user's name. */
    public RequestSecrets(
            HiddenKeys hiddenKeys, @Nullable String query, Map<String, String> headers, @Nullable String user) {
        this.hiddenKeys = hiddenKeys;
        add(user);
        addPairs(Objects.toString(query, ""));
        headers.forEach((name, value) -> {
            if (name.equalsIgnoreCase("Cookie")) {
                addPairs(value);
            } else if (name.equalsIgnoreCase("Authorization") || hiddenKeys.hides(name)) {
                String credentials = value.substring(value.indexOf(' ') + 1).strip();
                add(credentials);
                Stream.of(basic(credentials).split(":", 2)).forEach(this::add);
            }
        });
    }

    private void addPairs(String pairs) {
        for (String pair : pairs.split("[&;]", MOST_VALUES)) {
            String value = pair.substring(pair.indexOf('=') + 1).strip();
            add(value);
            add(decoded(value));
            // Spring binds such a value to a list.
            if (decoded(value).contains(",")) {
                Stream.of(decoded(value).split(",", MOST_ITEMS)).forEach(this::add);
            }
        }
    }

    HiddenKeys hiddenKeys() {
        return hiddenKeys;
    }

    void add(@Nullable Object value) {
        if ((value instanceof CharSequence || value instanceof Number)
                && value.toString().length() >= SHORTEST) {
            values.add(value.toString());
        }
    }

    /** The first line of an application's or a library's message, without any of the request's values. */
    String scrub(String message) {
        String line = USER_INFO
                .matcher(withoutValues(message).strip().lines().findFirst().orElse(""))
                .replaceAll("://" + LEFT_OUT + "@");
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
