package dev.ansigate.logformat.internal.notice;

import dev.ansigate.internal.controls.Controls;
import dev.ansigate.internal.render.SpanBuffer;
import dev.ansigate.internal.render.TextSink;
import dev.ansigate.internal.unicode.Graphemes;
import dev.ansigate.internal.wrap.WordWrapper;
import dev.ansigate.logformat.internal.compact.ShortNames;
import dev.ansigate.style.Style;
import dev.ansigate.text.StyledText;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Says, between two blank lines, that an application has started.
 *
 * @param url null without a web server
 * @param slowest the places at which the start has spent most time
 */
public record ReadyNotice(
        String application,
        @Nullable String url,
        @Nullable String actuatorUrl,
        List<String> profiles,
        List<SlowPlace> slowest)
        implements Notice {
    private static final String INDENT = "  ";
    private static final String READY = " is ready at ";
    private static final String PROFILES = "profiles: ";
    private static final int LONGEST_URL = 2000;

    /** Only a URL can be wider than the width. */
    @Override
    public void write(NoticeFormat format, TextSink out) {
        Function<String, Style> roles = format.roles();
        int width = format.width();
        String name = fit(application, width / 2 - INDENT.length());
        int urlColumn = INDENT.length() + Graphemes.widestLine(name) + READY.length();
        newRow(out);
        out.appendLine(name, roles.apply("heading"));
        out.appendLine(url == null ? " has started" : READY, roles.apply("success"));
        int column = urlColumn + (url == null ? 0 : writeUrl(url, roles, out));

        String all = Controls.escape(String.join(", ", profiles));
        boolean profilesFit = column + 3 + PROFILES.length() + Graphemes.widestLine(all) <= width;
        if (!profiles.isEmpty() && profilesFit) {
            out.appendLine("   " + PROFILES, roles.apply("muted"));
            out.appendLine(all, Style.NONE);
        }
        if (actuatorUrl != null) {
            writeLabel("Actuator", urlColumn, roles, out);
            writeUrl(actuatorUrl, roles, out);
        }
        if (!profiles.isEmpty() && !profilesFit) {
            writeLabel("Profiles", urlColumn, roles, out);
            SpanBuffer names = new SpanBuffer();
            names.append(all, Style.NONE);
            new WordWrapper(width, urlColumn, "", Style.NONE).write(names, urlColumn, out);
        }
        for (int i = 0; i < slowest.size(); i++) {
            writeLabel(i == 0 ? "Slowest" : "", urlColumn, roles, out);
            String time = "%6s  ".formatted(WorkLine.durationText(slowest.get(i).time()));
            out.appendLine(time, roles.apply("number"));
            SpanBuffer place = new SpanBuffer();
            place.append(Controls.escape(slowest.get(i).text()), Style.NONE);
            new WordWrapper(width, urlColumn, "", Style.NONE).write(place, urlColumn + time.length(), out);
        }
        out.append(System.lineSeparator().repeat(2), Style.NONE);
    }

    private static void writeLabel(String label, int nextColumn, Function<String, Style> roles, TextSink out) {
        newRow(out);
        out.appendLine(label, roles.apply("muted"));
        out.appendLine(" ".repeat(nextColumn - INDENT.length() - label.length()), Style.NONE);
    }

    private static int writeUrl(String url, Function<String, Style> roles, TextSink out) {
        String text = ShortNames.ofUrl(url, LONGEST_URL);
        out.appendLine(text, roles.apply("url").linkTo(text));
        return text.length();
    }

    private static void newRow(TextSink out) {
        out.append(System.lineSeparator() + INDENT, Style.NONE);
    }

    private static String fit(String text, int cells) {
        return StyledText.of(Controls.escape(text))
                .truncate(Math.max(0, cells), "...")
                .text();
    }
}
