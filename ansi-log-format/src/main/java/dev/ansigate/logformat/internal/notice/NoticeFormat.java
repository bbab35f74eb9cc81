package dev.ansigate.logformat.internal.notice;

import dev.ansigate.logformat.internal.secrets.HiddenKeys;
import dev.ansigate.logformat.internal.trace.CodePlaces;
import dev.ansigate.style.Style;
import java.nio.charset.Charset;
import java.util.function.Function;

/**
 * How one console shows notices.
 *
 * @param roles gives the style of a theme role
 * @param width in cells
 */
public record NoticeFormat(
        Function<String, Style> roles, Charset charset, int width, HiddenKeys hiddenKeys, CodePlaces places) {

    Style style(String role) {
        return roles.apply(role);
    }
}
