package dev.ansigate.autoconfigure.internal.observe.reason;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ansigate.logformat.internal.secrets.HiddenKeys;
import java.net.URLDecoder;
import java.util.Base64;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the values that a request has brought out of its reason, where a message of the application may repeat them. A
 * value with the name of a secret is blanked wherever it stands. Any other is blanked only as a whole word, so that
 * {@code ?lang=log} leaves {@code /login} as it is.
 */
public final class RequestSecrets {
    /** A shorter value would be found in ordinary text. */
    private static final int SHORTEST = 3;
    /** A value is searched for by this many characters of its start, so that it is found even if a message has cut it. */
    private static final int SEARCHED_START = 24;

    private static final int LONGEST_TEXT = 1000;
    /** With more values than this, no text is searched, and so none is shown. */
    private static final int MOST_VALUES = 1000;
    /** Thai is the first of the scripts in Unicode that put no spaces between words. */
    private static final char FIRST_UNSPACED_LETTER = 0x0E00;

    private static final Pattern USER_INFO = Pattern.compile(HiddenKeys.URL_USER_INFO);
    private static final Pattern WORDS_OF_A_HEADER = Pattern.compile("[\\s,;\"]+");
    private static final String LEFT_OUT = "...";

    private final HiddenKeys hiddenKeys;
    /** For each value, whether it has the name of a secret. */
    private final Map<String, Boolean> values = new HashMap<>();

    /** Takes the raw query string, the headers by name, and the user's name. */
    public RequestSecrets(
            HiddenKeys hiddenKeys, @Nullable String query, Map<String, String> headers, @Nullable String user) {
        this.hiddenKeys = hiddenKeys;
        add(Objects.toString(user, ""), /* secret= */ false);
        addPairs(Objects.toString(query, ""));
        headers.forEach((name, value) -> {
            if (name.equalsIgnoreCase("Cookie")) {
                addPairs(value);
            } else if (name.toLowerCase(Locale.ROOT).endsWith("authorization")) {
                // The first word is the scheme, such as Bearer.
                String credentials = value.substring(value.indexOf(' ') + 1).strip();
                addSecretHeader(credentials);
                String[] login = decodedBasic(credentials).split(":", 2);
                add(login[0], /* secret= */ false);
                add(login.length == 2 ? login[1] : "", /* secret= */ true);
            } else if (hiddenKeys.hides(name)) {
                addSecretHeader(value);
            }
        });
    }

    private void addSecretHeader(String value) {
        addSecret(value);
        WORDS_OF_A_HEADER.splitAsStream(value).forEach(this::addSecret);
    }

    private void addPairs(String pairs) {
        for (String pair : pairs.split("[&;]", -1)) {
            int equals = pair.indexOf('=');
            boolean secret = equals > 0 && hiddenKeys.hides(decoded(pair.substring(0, equals)));
            String value = pair.substring(equals + 1).strip().replaceAll("^\"|\"$", "");
            String decoded = decoded(value);
            add(value, secret);
            add(decoded, secret);
            // Spring binds a value with commas to a list.
            Stream.of(decoded.split(",")).forEach(item -> add(item.strip(), secret));
        }
    }

    HiddenKeys hiddenKeys() {
        return hiddenKeys;
    }

    void addSecret(String value) {
        add(value, /* secret= */ true);
    }

    private void add(String value, boolean secret) {
        if (value.length() >= (secret ? 1 : SHORTEST) && !hasTooManyValues()) {
            values.merge(value, secret, Boolean::logicalOr);
        }
    }

    private boolean hasTooManyValues() {
        return values.size() > MOST_VALUES;
    }

    /** Returns the first line of an application's or a library's message, without any of the request's values. */
    String scrub(String message) {
        if (hasTooManyValues() && !message.isEmpty()) {
            return "(left out, since the request has too many values to look for)";
        }
        String line = USER_INFO
                .matcher(withoutValues(message).strip().lines().findFirst().orElse(""))
                .replaceAll("://" + LEFT_OUT + "@");
        return hiddenKeys.hidesPartOf(line) ? "(left out, since it may hold a secret)" : line;
    }

    /** Returns the start of the text, with three dots in place of each of the request's values. */
    public String withoutValues(String message) {
        if (hasTooManyValues()) {
            return message.isEmpty() ? "" : LEFT_OUT;
        }
        String text = message.substring(0, Math.min(message.length(), LONGEST_TEXT));
        String folded = foldCase(text);
        BitSet hidden = new BitSet();
        values.forEach((value, secret) -> {
            String start = value.substring(0, Math.min(value.length(), SEARCHED_START));
            boolean anywhere = value.length() > SEARCHED_START || (secret && value.length() >= SHORTEST);
            // A message may repeat a secret in other letter case, as after Enum.valueOf(value.toUpperCase()).
            String searched = secret ? folded : text;
            String wanted = secret ? foldCase(start) : start;
            for (int at = searched.indexOf(wanted); at >= 0; at = searched.indexOf(wanted, at + 1)) {
                int end = Math.min(at + value.length(), text.length());
                if (anywhere || (!isInsideAWord(text, at) && !isInsideAWord(text, end))) {
                    hidden.set(at, end);
                }
            }
        });
        StringBuilder shown = new StringBuilder();
        for (int i = 0; i < text.length(); i = hidden.get(i) ? hidden.nextClearBit(i) : i + 1) {
            shown.append(hidden.get(i) ? LEFT_OUT : text.substring(i, i + 1));
        }
        return shown.toString();
    }

    /** Unlike {@link String#toLowerCase}, this keeps each character at its index. */
    private static String foldCase(String text) {
        char[] folded = text.toCharArray();
        for (int i = 0; i < folded.length; i++) {
            folded[i] = Character.toLowerCase(folded[i]);
        }
        return new String(folded);
    }

    private static boolean isInsideAWord(String text, int position) {
        return position > 0
                && position < text.length()
                && continuesAWord(text.charAt(position - 1))
                && continuesAWord(text.charAt(position));
    }

    private static boolean continuesAWord(char c) {
        return c < FIRST_UNSPACED_LETTER && Character.isLetterOrDigit(c);
    }

    private static String decodedBasic(String credentials) {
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
