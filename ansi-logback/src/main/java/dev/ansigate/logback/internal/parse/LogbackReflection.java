package dev.ansigate.logback.internal.parse;

import static java.util.Objects.requireNonNull;

import ch.qos.logback.classic.PatternLayout;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.pattern.CompositeConverter;
import ch.qos.logback.core.pattern.Converter;
import ch.qos.logback.core.pattern.DynamicConverter;
import ch.qos.logback.core.pattern.PatternLayoutBase;
import ch.qos.logback.core.pattern.PostCompileProcessor;
import java.lang.invoke.VarHandle;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All reflection into Logback.
 *
 * <p>A started {@code PatternLayout} keeps its converters as a linked list in the private field
 * {@code PatternLayoutBase.head}. AnsiGate reads that field and puts its own converter there. Nothing public serves: the
 * field has no getter, a {@code PostCompileProcessor} has to be set before the layout starts and cannot replace the
 * first converter, and a second layout built from the pattern would start users' converters twice and lose their
 * subclasses and masks. Three more members are read for the same reason: the layout's {@code postCompileProcessor}, a
 * converter's {@code optionList}, and a composite's {@code transform}. If any of them is gone, or closed by the module
 * system, {@link #isAvailable} is false and nothing fails: each plain {@code PatternLayoutEncoder} is replaced by an
 * {@code AnsiPatternEncoder} with the same pattern, all other layouts are left alone, and the diagnosis says so.
 */
public final class LogbackReflection {

    private static final @Nullable Field HEAD = field(PatternLayoutBase.class, "head");
    private static final @Nullable Field PROCESSOR = field(PatternLayoutBase.class, "postCompileProcessor");
    private static final @Nullable Field OPTIONS = field(DynamicConverter.class, "optionList");
    private static final @Nullable Method TRANSFORM = transform();

    private LogbackReflection() {}

    /**
     * Returns whether the members that AnsiGate needs are accessible. They are not where Logback is a named module that
     * does not open its pattern package.
     */
    public static boolean isAvailable() {
        return HEAD != null && PROCESSOR != null && OPTIONS != null && TRANSFORM != null;
    }

    /** Returns the layout's first converter, or null if the layout has not started or the field is not accessible. */
    public static @Nullable Converter<ILoggingEvent> head(PatternLayout layout) {
        return read(HEAD, layout);
    }

    public static void setHead(PatternLayout layout, Converter<ILoggingEvent> head) {
        try {
            // Other threads may be logging, and the field is not volatile.
            VarHandle.releaseFence();
            requireNonNull(HEAD).set(layout, head);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    /**
     * Links the converter to another successor. This takes reflection, since Logback's own setter throws once a
     * successor is set.
     */
    public static void setNext(Converter<ILoggingEvent> converter, @Nullable Converter<ILoggingEvent> next)
            throws IllegalAccessException {
        requireNonNull(field(Converter.class, "next"), "Converter.next").set(converter, next);
    }

    public static @Nullable PostCompileProcessor<ILoggingEvent> processor(PatternLayout layout) {
        return read(PROCESSOR, layout);
    }

    /**
     * Returns the converter's options. If the field is not accessible, returns only the first option, which has a
     * public getter.
     */
    public static List<String> options(DynamicConverter<?> converter) {
        List<String> all = read(OPTIONS, converter);
        String first = converter.getFirstOption();
        return all != null ? all : first == null ? List.of() : List.of(first);
    }

    /** Whether a composite does no more than transform the text of its children. */
    public static boolean onlyTransforms(CompositeConverter<?> composite) {
        try {
            return TRANSFORM != null
                    && composite.getClass().getMethod("convert", Object.class).getDeclaringClass()
                            == CompositeConverter.class;
        } catch (NoSuchMethodException hiddenInANativeImage) {
            return false;
        }
    }

    public static @Nullable String transform(CompositeConverter<?> composite, ILoggingEvent event, String text) {
        try {
            return (String) requireNonNull(TRANSFORM).invoke(composite, event, text);
        } catch (ReflectiveOperationException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        }
    }

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // Each caller names the type of its field.
    private static <T> @Nullable T read(@Nullable Field field, Object owner) {
        try {
            return field == null ? null : (T) field.get(owner);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    private static @Nullable Field field(Class<?> owner, String name) {
        try {
            Field field = owner.getDeclaredField(name);
            return field.trySetAccessible() ? field : null;
        } catch (NoSuchFieldException | SecurityException e) {
            return null;
        }
    }

    private static @Nullable Method transform() {
        try {
            Method method = CompositeConverter.class.getDeclaredMethod("transform", Object.class, String.class);
            return method.trySetAccessible() ? method : null;
        } catch (NoSuchMethodException | SecurityException e) {
            return null;
        }
    }
}
