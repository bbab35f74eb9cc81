package dev.ansigate.widgets;

import dev.ansigate.internal.controls.Controls;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a {@linkplain Questions question} offers: the values, their labels, and those that an empty answer takes.
 * Immutable.
 *
 * <pre>{@code
 * Stage stage = questions.choose("Stage", Choices.of(Stage.class).byDefault(Stage.TEST));
 * List<Host> hosts = questions.chooseMany("Hosts", Choices.of(allHosts).label(Host::name));
 * }</pre>
 *
 * @since 0.3.0
 */
public final class Choices<T> {
    final List<T> values;
    final Function<? super T, ?> labels;

    /** Positions in the values, or null if there is no default. */
    final @Nullable List<Integer> defaults;

    private Choices(List<T> values, Function<? super T, ?> labels, @Nullable List<Integer> defaults) {
        this.values = values;
        this.labels = labels;
        this.defaults = defaults;
    }

    /**
     * The values in their order, each shown as a table would show it.
     *
     * @throws IllegalArgumentException if there are none
     */
    public static <T> Choices<T> of(Collection<T> values) {
        if (values.isEmpty()) {
            throw new IllegalArgumentException("There must be something to choose from");
        }
        return new Choices<>(new ArrayList<>(values), value -> value, null);
    }

    /** The constants of an enum. In plain lines a constant's name is an answer too, whatever its label. */
    public static <E extends Enum<E>> Choices<E> of(Class<E> type) {
        return of(List.of(type.getEnumConstants()));
    }

    /** A copy that shows each value as the function gives it: a string, which is never markup, or styled text. */
    public Choices<T> label(Function<? super T, ?> label) {
        return new Choices<>(values, Objects.requireNonNull(label, "label"), defaults);
    }

    /**
     * A copy with a default. {@link Questions#choose(String, Choices)} takes one value at most.
     *
     * @throws IllegalArgumentException if a default is not among the choices
     */
    @SafeVarargs
    public final Choices<T> byDefault(T... chosen) {
        Set<Integer> positions = new TreeSet<>();
        for (T value : chosen) {
            if (!values.contains(value)) {
                throw new IllegalArgumentException(
                        Controls.escape("The default '" + value + "' is not among the choices"));
            }
            positions.add(values.indexOf(value));
        }
        return new Choices<>(values, labels, List.copyOf(positions));
    }
}
