package dev.ansigate.logformat.internal.frameworks;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Shortens the messages of the wrappers that Spring puts around the failure of a bean, one for each bean that needs it. */
final class BeanFailure {
    private static final Pattern CREATION = Pattern.compile("Error creating bean with name '([^'\\n]{1,300})'"
            + "(?: defined in (?:(?:file|URL|class path resource) \\[[^\\]\\n]{0,2000}?([\\w$]{1,200})\\.class]"
            + "|[\\w$.]{0,300}?([\\w$]{1,200})))?(?:: |$)");
    private static final Pattern DEPENDENCY = Pattern.compile("Unsatisfied dependency expressed through "
            + "(?:constructor )?((?:method '[^']{1,200}' )?parameter \\d{1,3}|(?:field|bean property) '[^']{1,200}')");
    private static final Pattern INSTANTIATION =
            Pattern.compile("Failed to instantiate \\[(?:[\\w$]{1,100}\\.){0,20}([\\w$]{1,200})]: "
                    + "(?:Constructor|Factory method ('[^']{1,200}')) threw exception");

    private BeanFailure() {}

    /**
     * Returns the short form of a bean failure's message, and any other message as it is.
     *
     * @param message the exception's message without the part that repeats its cause
     */
    static String shorten(String className, String message) {
        return switch (className) {
            case "org.springframework.beans.factory.BeanCreationException",
                    "org.springframework.beans.factory.UnsatisfiedDependencyException" -> creation(message);
            case "org.springframework.beans.BeanInstantiationException" -> instantiation(message);
            default -> message;
        };
    }

    private static String creation(String message) {
        Matcher creation = CREATION.matcher(message);
        if (!creation.lookingAt()) {
            return message;
        }
        String bean = creation.group(1);
        String definer = creation.group(2) != null ? creation.group(2) : creation.group(3);
        String reason = message.substring(creation.end());
        Matcher dependency = DEPENDENCY.matcher(reason);
        return "bean '" + bean + "'"
                + (definer == null || definer.equalsIgnoreCase(bean) ? "" : " of " + definer)
                + (dependency.matches() ? ", " + dependency.group(1) : reason.isEmpty() ? "" : ": " + reason);
    }

    private static String instantiation(String message) {
        Matcher parts = INSTANTIATION.matcher(message);
        if (!parts.matches()) {
            return message;
        }
        return parts.group(2) == null
                ? "constructor of " + parts.group(1)
                : "factory method " + parts.group(2) + " for " + parts.group(1);
    }
}
