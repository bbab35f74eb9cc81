package dev.ansigate.test;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ansigate.internal.stream.ConsoleOutput;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.platform.commons.support.AnnotationSupport;

/** The JUnit extension behind {@link CaptureConsole}. One instance serves a class and its nested classes. */
final class CaptureConsoleExtension
        implements BeforeAllCallback, AfterAllCallback, BeforeEachCallback, AfterEachCallback, ParameterResolver {

    private record OriginalStreams(InputStream in, PrintStream out, PrintStream err) {}

    private final Deque<OriginalStreams> replaced = new ArrayDeque<>();
    private final StringBuilder outsideTests = new StringBuilder();
    private @Nullable VirtualConsole console;
    private @Nullable UnknownSequenceException failure;

    @Override
    public void beforeAll(ExtensionContext context) {
        replaced.push(new OriginalStreams(System.in, System.out, System.err));
        System.setIn(new TypedInput());
        System.setOut(new PrintStream(ConsoleOutput.decoding(UTF_8, this::write), true, UTF_8));
        System.setErr(new PrintStream(ConsoleOutput.decoding(UTF_8, this::write), true, UTF_8));
    }

    @Override
    public void afterAll(ExtensionContext context) {
        OriginalStreams streams = replaced.poll();
        if (streams != null) {
            System.setIn(streams.in());
            System.setOut(streams.out());
            System.setErr(streams.err());
        }
    }

    @Override
    public synchronized void beforeEach(ExtensionContext context) {
        CaptureConsole size = Stream.iterate(
                        context, Objects::nonNull, each -> each.getParent().orElse(null))
                .flatMap(each -> AnnotationSupport.findAnnotation(each.getTestClass(), CaptureConsole.class).stream())
                .findFirst()
                .orElseThrow();
        console = new VirtualConsole(size.columns(), size.rows());
        System.setIn(console.inputStream());
        failure = null;
        write(outsideTests.toString());
    }

    @Override
    public synchronized void afterEach(ExtensionContext context) {
        console = null;
        if (failure != null) {
            throw failure;
        }
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == VirtualConsole.class;
    }

    @Override
    public synchronized Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
        return Objects.requireNonNull(
                console, "A VirtualConsole is available to @Test, @BeforeEach and @AfterEach methods only");
    }

    /** A logging framework would swallow the exception, so it is kept for the end of the test. */
    private synchronized void write(String text) {
        if (console == null) {
            outsideTests.append(text);
            return;
        }
        try {
            console.write(text);
        } catch (UnknownSequenceException e) {
            failure = failure == null ? e : failure;
        }
    }
}
