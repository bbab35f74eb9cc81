package dev.ansigate.logformat.internal.secrets;

import java.util.regex.Pattern;

/** The parameters inside a request's path, such as {@code ;jsessionid=…}, which can be as secret as a cookie. */
public final class PathParameters {
    private static final Pattern PARAMETERS = Pattern.compile(";[^/]*+");

    private PathParameters() {}

    public static String removeFrom(String path) {
        return PARAMETERS.matcher(path).replaceAll("");
    }
}
