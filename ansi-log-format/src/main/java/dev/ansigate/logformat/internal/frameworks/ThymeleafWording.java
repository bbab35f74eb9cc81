package dev.ansigate.logformat.internal.frameworks;

import dev.ansigate.logformat.internal.secrets.HiddenKeys;
import dev.ansigate.logformat.internal.wording.ShownException;
import dev.ansigate.logformat.internal.wording.TemplateLine;
import dev.ansigate.logformat.internal.wording.Wording;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Thymeleaf ends the message of an exception with the template, line and column that have failed. */
final class ThymeleafWording implements Wording {
    private static final String START = " (template: \"";
    private static final Pattern PLACE = Pattern.compile(Pattern.quote(START)
            + "(?:class path resource \\[([^\"\\]]{1,300})]|([^\"]{1,300}))\" - line (\\d{1,7}), col (\\d{1,7})\\)");
    private static final Pattern EXTENSION = Pattern.compile(".*\\.(?:html|xml|txt|js|css)");

    @Override
    public ShownException interpret(ShownException exception, HiddenKeys hiddenKeys) {
        String message = exception.message();
        int start = exception.thrown().className().startsWith("org.thymeleaf.exceptions.")
                ? message.lastIndexOf(START)
                : -1;
        if (start < 0) {
            return exception;
        }
        Matcher place = PLACE.matcher(message).region(start, message.length());
        if (!place.matches()) {
            return exception;
        }
        String name = place.group(1) != null
                ? place.group(1)
                : "templates/" + place.group(2).replaceFirst("^/", "");
        return exception.withTemplate(new TemplateLine(
                message.substring(0, start),
                EXTENSION.matcher(name).matches() ? name : name + ".html",
                Integer.parseInt(place.group(3)),
                Integer.parseInt(place.group(4))));
    }
}
