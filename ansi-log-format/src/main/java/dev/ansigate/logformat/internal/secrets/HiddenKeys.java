package dev.ansigate.logformat.internal.secrets;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Decides which key-value pairs and MDC entries are left out where AnsiGate prints those that the pattern does not.
 * A name matches the last words of a key, in any case and with any separators: {@code api-key} matches
 * {@code X-API-Key} and {@code stripe.apiKey}, and {@code pin} does not match {@code spin}.
 */
public final class HiddenKeys {
    /** A regular expression for the name and password in a URL, with their delimiters. */
    public static final String URL_USER_INFO = "://[^/\\s]*@";

    private static final List<String> USUAL_SECRETS = List.of("""
            password passwords passwd pwd passphrase passwordhash passwordconfirmation secret secrets token jwt
            credential credentials authorization cookie cookies sessionid jsessionid apikey accesskey secretkey
            privatekey otp pin cvv cvc cardnumber""".split("\\s"));

    private static final int LONGEST_NAME = 64;
    private static final Pattern PERCENT_ESCAPE = Pattern.compile("%\\p{XDigit}{2}");

    private static final Pattern BETWEEN_NAMES = Pattern.compile("[^\\p{L}\\p{M}\\p{N}\\p{Pd}_.\\[\\]]++");

    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}_.-]++");
    private static final Pattern CREDENTIALS = Pattern.compile("(?i)" + URL_USER_INFO + "|\\bidentified\\b");

    private final List<String> hidden;
    private final List<String> shown;

    /**
     * Takes the values of {@code hidden-keys} and {@code shown-keys}. An item of {@code hidden-keys} such as
     * {@code iban;birth-date} or {@code iban # bank} may be meant as one name or as several, so it hides both ways.
     * An item of {@code shown-keys} is never split, since that could reveal a secret.
     */
    public HiddenKeys(List<String> hiddenKeys, List<String> shownKeys) {
        this.hidden = hiddenKeys.stream()
                .flatMap(HiddenKeys::wholeAndSplit)
                .map(HiddenKeys::lettersAndDigits)
                .distinct()
                .toList();
        this.shown = shownKeys.stream().map(HiddenKeys::lettersAndDigits).toList();
    }

    /** Whether the user has hidden the key, or it has the name of a secret and the user has not asked for it. */
    public boolean hides(String key) {
        return isHiddenByUser(key) || (endsInAny(key, USUAL_SECRETS) && !endsInAny(key, shown));
    }

    /**
     * Whether the text gives a value to a name that is hidden, as a map, a record, JSON and a query string do, and as
     * {@code access_token%3Dx} does inside another URL.
     */
    public boolean hidesPartOf(String text) {
        for (int i = 1; i < text.length() - 1; i++) {
            char c = text.charAt(i);
            if (c == '=' || c == ':' || (c == '%' && text.regionMatches(true, i, "%3D", 0, 3))) {
                int start = i;
                while (start > 0 && i - start < LONGEST_NAME && "=:".indexOf(text.charAt(start - 1)) < 0) {
                    start--;
                }
                String name = text.substring(start, i);
                if (hides(
                        name.indexOf('%') < 0
                                ? name
                                : PERCENT_ESCAPE.matcher(name).replaceAll("-"))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether any word of the text names a secret, as in {@code PASSWORD 'x'}, or it has a URL with credentials. */
    public boolean mayHoldSecret(String text) {
        return CREDENTIALS.matcher(text).find()
                || WORD.matcher(text)
                        .results()
                        .anyMatch(word ->
                                hides(word.group()) || hidesPartOf(word.group().replace('.', '=') + "=x"));
    }

    /**
     * Returns the value, or {@code (left out)} if its text holds a secret. The value of a key in {@code shown-keys} is
     * always returned.
     */
    public String valueToShow(String key, String value) {
        return hidesPartOf(value) && !endsInAny(key, shown) ? "(left out)" : value;
    }

    public boolean isHiddenByUser(String key) {
        return endsInAny(key, hidden);
    }

    /** A number after the name, as in {@code password2} or {@code token[0]}, makes no difference. */
    private static boolean endsInAny(String key, List<String> names) {
        int lastLetter = key.length();
        while (lastLetter > 0 && !Character.isLetter(key.charAt(lastLetter - 1))) {
            lastLetter--;
        }
        for (String name : names) {
            if (endsIn(key, lastLetter, name) || (lastLetter < key.length() && endsIn(key, key.length(), name))) {
                return true;
            }
        }
        return false;
    }

    private static boolean endsIn(String key, int end, String name) {
        int start = end;
        for (int left = name.length(); left > 0; ) {
            if (start == 0) {
                return false;
            }
            char c = key.charAt(--start);
            if (Character.isLetterOrDigit(c) && Character.toLowerCase(c) != name.charAt(--left)) {
                return false;
            }
        }
        // No ordinary word ends in "password", so that name needs no separator before it, as in PGPASSWORD.
        return !name.isEmpty() && (name.equals("password") || startsAWord(key, start));
    }

    private static boolean startsAWord(String key, int at) {
        if (at == 0 || !Character.isLetter(key.charAt(at - 1))) {
            return true;
        }
        boolean lowerCaseFollows = at + 1 < key.length() && Character.isLowerCase(key.charAt(at + 1));
        return Character.isUpperCase(key.charAt(at)) && (Character.isLowerCase(key.charAt(at - 1)) || lowerCaseFollows);
    }

    /** The pieces are normalized, since an input method for Chinese or Japanese may have typed full-width letters. */
    private static Stream<String> wholeAndSplit(String item) {
        return Stream.concat(
                Stream.of(item),
                BETWEEN_NAMES
                        .splitAsStream(Normalizer.normalize(item, Normalizer.Form.NFKC))
                        .filter(name -> name.chars().anyMatch(Character::isLetter)));
    }

    private static String lettersAndDigits(String name) {
        StringBuilder kept = new StringBuilder();
        name.chars().filter(Character::isLetterOrDigit).forEach(c -> kept.append(Character.toLowerCase((char) c)));
        return kept.toString();
    }
}
