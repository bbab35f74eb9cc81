package dev.ansigate;

import dev.ansigate.text.StyledText;
import java.util.List;

/**
 * Something that lays itself out in lines of styled text. Widgets nest, and know nothing of escape sequences.
 *
 * <pre>{@code
 * record Meter(double share) implements Widget {
 *     public Measurement measure(Ansi ansi) {
 *         return new Measurement(5, 40);
 *     }
 *
 *     public List<StyledText> render(Ansi ansi, int width) {
 *         return List.of(StyledText.of("#".repeat((int) (share * width)), ansi.theme().parse("success")));
 *     }
 * }
 * }</pre>
 */
public interface Widget {

    /**
     * The widths that suit a widget, in cells.
     *
     * @param min the least at which it still looks right; it may be given less
     * @param max the most that it has a use for; {@code Integer.MAX_VALUE} fills the terminal, or 80 cells without one
     */
    record Measurement(int min, int max) {

        public Measurement {
            if (min < 0 || max < min) {
                throw new IllegalArgumentException("A measurement needs 0 <= min <= max, not " + min + " and " + max);
            }
        }
    }

    /**
     * Returns the range of widths that suit this widget. The argument gives the theme and the stream's capabilities.
     */
    Measurement measure(Ansi ansi);

    /** Lays the widget out for a width of 1 or more cells. Lines may be narrower than that; wider ones are cut. */
    List<StyledText> render(Ansi ansi, int width);
}
