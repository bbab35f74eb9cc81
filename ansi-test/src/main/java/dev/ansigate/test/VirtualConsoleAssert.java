package dev.ansigate.test;

import dev.ansigate.capability.ColorModel;
import dev.ansigate.style.Style;
import dev.ansigate.text.Span;
import dev.ansigate.text.StyledText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.assertj.core.api.AbstractAssert;

/**
 * Assertions on what a {@link VirtualConsole} shows. Each failure prints the screen.
 *
 * <pre>{@code
 * assertThat(console).containsText("3 files").hasStyle("ERROR", "red");
 * }</pre>
 */
public final class VirtualConsoleAssert extends AbstractAssert<VirtualConsoleAssert, VirtualConsole> {

    VirtualConsoleAssert(VirtualConsole console) {
        super(console, VirtualConsoleAssert.class);
    }

    /** The text is on the screen or in the scrollback, even if it wrapped. */
    public VirtualConsoleAssert containsText(String text) {
        return check(actual.transcript().text().contains(text), "to contain \"" + text + "\"");
    }

    /** The text is neither on the screen nor in the scrollback. */
    public VirtualConsoleAssert doesNotContainText(String text) {
        return check(!actual.transcript().text().contains(text), "not to contain \"" + text + "\"");
    }

    /** The row has this text, apart from spaces at its end. */
    public VirtualConsoleAssert hasRow(int row, String text) {
        return compare("row " + row, actual.row(row).text(), text.stripTrailing());
    }

    /** The whole screen has this text, apart from spaces at the ends of rows and empty rows at the end. */
    public VirtualConsoleAssert hasScreen(String picture) {
        return compare(
                "the screen",
                actual.text(),
                picture.lines()
                        .map(String::stripTrailing)
                        .collect(Collectors.joining("\n"))
                        .stripTrailing());
    }

    /**
     * At least one occurrence of the text is wholly in exactly this style, given in words such as {@code bold red}.
     * Links are ignored.
     */
    public VirtualConsoleAssert hasStyle(String text, String style) {
        return hasStyle(text, Style.parse(style));
    }

    /**
     * At least one occurrence of the text is wholly in exactly this style. Links are compared only if the style has
     * one.
     */
    public VirtualConsoleAssert hasStyle(String text, Style style) {
        containsText(text);
        StyledText all = actual.transcript();
        List<Style> styles = new ArrayList<>();
        for (Span span : all.spans()) {
            styles.addAll(Collections.nCopies(
                    span.text().length(), style.link() == null ? span.style().linkTo(null) : span.style()));
        }
        Set<Set<Style>> found = new LinkedHashSet<>();
        for (int at = all.text().indexOf(text);
                at >= 0 && at < styles.size();
                at = all.text().indexOf(text, at + 1)) {
            found.add(new LinkedHashSet<>(styles.subList(at, at + text.length())));
        }
        return check(
                found.contains(Set.of(style.downgrade(ColorModel.TRUE_COLOR))),
                "to show \"" + text + "\" in [" + style + "], but it is in "
                        + found.stream().map(Object::toString).collect(Collectors.joining(" and ")));
    }

    /** The cell has exactly the style, given in words. Rows and columns count from 0, and links are ignored. */
    public VirtualConsoleAssert hasStyleAt(int row, int column, String style) {
        return compare(
                "the style at row " + row + ", column " + column,
                actual.cell(row, column).style().linkTo(null),
                Style.parse(style).downgrade(ColorModel.TRUE_COLOR));
    }

    /** The cursor is at this position. Rows and columns count from 0. */
    public VirtualConsoleAssert hasCursorAt(int row, int column) {
        return compare(
                "the cursor's row and column",
                List.of(actual.cursorRow(), actual.cursorColumn()),
                List.of(row, column));
    }

    public VirtualConsoleAssert hasVisibleCursor() {
        return check(actual.isCursorVisible(), "to have a visible cursor");
    }

    /** The window's title, as last set by an OSC sequence, is this one. */
    public VirtualConsoleAssert hasTitle(String title) {
        return compare("the title", actual.title(), title);
    }

    private VirtualConsoleAssert check(boolean holds, String expectation) {
        if (!holds) {
            throw failure("%nExpected the console %s:%n%s", expectation, actual);
        }
        return this;
    }

    private VirtualConsoleAssert compare(String what, Object found, Object expected) {
        if (!found.equals(expected)) {
            throw failureWithActualExpected(
                    found,
                    expected,
                    "%nExpected %s to be%n%s%nbut it is%n%s%non the console:%n%s",
                    what,
                    expected,
                    found,
                    actual);
        }
        return this;
    }
}
