package dev.ansigate.internal.compact;

import java.util.List;

/**
 * Decides which key-value pairs and MDC entries are left out where AnsiGate prints those that the pattern does not.
 * A name matches the last words of a key, in any case and with any separators: {@code api-key} matches
 * {@code X-API-Key} and {@code stripe.apiKey}, and {@code pin} does not match {@code spin}.
 */
public final class HiddenKeys {
    private static final List<String> USUAL_SECRETS = List.of("""
            password passwords passwd pwd passphrase passwordhash passwordconfirmation secret secrets token jwt
            credential credentials authorization cookie cookies sessionid jsessionid apikey accesskey secretkey
            privatekey otp pin cvv cvc cardnumber""".split("\\s"));

    private final List<String> hidden;
    private final List<String> shown;

    /** Takes the values of {@code hidden-keys} and {@code shown-keys}. */
    public HiddenKeys(List<String> hiddenKeys, List<String> shownKeys) {
        this.hidden = hiddenKeys.stream().map(HiddenKeys::lettersAndDigits).toList();
        this.shown = shownKeys.stream().map(HiddenKeys::lettersAndDigits).toList();
    }

    /** Whether the user has hidden the key, or it has the name of a secret and the user has not asked for it. */
    public boolean hides(String key) {
        return isHiddenByUser(key) || (endsInAny(key, USUAL_SECRETS) && !endsInAny(key, shown));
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
        // No ordinary word ends in "password", so that one needs no separator, as in PGPASSWORD.
        return !name.isEmpty() && (name.equals("password") || startsAWord(key, start));
    }

    private static boolean startsAWord(String key, int at) {
        if (at == 0 || !Character.isLetter(key.charAt(at - 1))) {
            return true;
        }
        boolean lowerCaseFollows = at + 1 < key.length() && Character.isLowerCase(key.charAt(at + 1));
        return Character.isUpperCase(key.charAt(at)) && (Character.isLowerCase(key.charAt(at - 1)) || lowerCaseFollows);
    }

    private static String lettersAndDigits(String name) {
        StringBuilder kept = new StringBuilder();
        name.chars().filter(Character::isLetterOrDigit).forEach(c -> kept.append(Character.toLowerCase((char) c)));
        return kept.toString();
    }
}
