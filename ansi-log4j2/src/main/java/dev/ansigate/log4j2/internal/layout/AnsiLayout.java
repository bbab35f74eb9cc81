package dev.ansigate.log4j2.internal.layout;

import dev.ansigate.capability.Capabilities;
import dev.ansigate.internal.filter.EscapeFilter;
import dev.ansigate.internal.settings.Settings;
import dev.ansigate.log4j2.internal.format.LayoutElement;
import dev.ansigate.logformat.internal.console.CompactConsole;
import dev.ansigate.logformat.internal.console.ConfiguredFormat;
import dev.ansigate.logformat.internal.console.Console;
import dev.ansigate.logformat.internal.settings.ActiveSettings;
import dev.ansigate.logformat.internal.settings.Destination;
import dev.ansigate.logformat.internal.settings.LineTarget;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.logging.log4j.core.Layout;
import org.apache.logging.log4j.core.LogEvent;
import org.apache.logging.log4j.core.StringLayout;
import org.apache.logging.log4j.core.appender.ConsoleAppender;
import org.apache.logging.log4j.core.config.Configuration;
import org.apache.logging.log4j.core.config.Node;
import org.apache.logging.log4j.core.config.plugins.Plugin;
import org.apache.logging.log4j.core.config.plugins.PluginConfiguration;
import org.apache.logging.log4j.core.config.plugins.PluginFactory;
import org.apache.logging.log4j.core.config.plugins.PluginNode;
import org.apache.logging.log4j.core.config.plugins.util.PluginType;
import org.apache.logging.log4j.core.impl.LocationAware;
import org.apache.logging.log4j.core.layout.ByteBufferDestination;
import org.apache.logging.log4j.core.util.Constants;
import org.apache.logging.log4j.status.StatusLogger;
import org.jspecify.annotations.Nullable;

/**
 * The element {@code <AnsiLayout>}, which wraps another layout. In a console appender that is compact it writes compact
 * lines. Anywhere else the wrapped layout writes, and keeps its colours only on a console that may have colour.
 *
 * <p>Log4j2 does not tell a layout its appender. This layout finds the appender in the parent of its own element, where
 * Log4j2 stores it before the first event.
 */
@Plugin(name = AnsiLayout.ELEMENT, category = Node.CATEGORY, elementType = Layout.ELEMENT_TYPE, deferChildren = true)
public final class AnsiLayout implements StringLayout, LocationAware {

    public static final String ELEMENT = "AnsiLayout";

    /**
     * An element that AnsiGate has put into Spring Boot's default configuration. The user has not asked for its layout,
     * which therefore changes no byte unless the console is compact.
     */
    public static final class InsertedElement extends Node {
        public InsertedElement(Node parent, PluginType<?> type) {
            super(parent, ELEMENT, type);
        }
    }

    private final StringLayout wrapped;
    private final ConfiguredFormat format;
    private final Log4j2Events events;
    private final boolean writesData;
    private final Node appenderElement;
    private final boolean inserted;
    private final AtomicReference<@Nullable Console> console = new AtomicReference<>();

    private AnsiLayout(StringLayout wrapped, LayoutElement wrappedElement, Node element) {
        this.wrapped = wrapped;
        this.inserted = element instanceof InsertedElement;
        this.format = wrappedElement.formatOf(wrapped, inserted);
        this.events = new Log4j2Events(format);
        this.writesData = LayoutElement.writesData(wrapped);
        this.appenderElement = element.getParent();
    }

    /** Builds the wrapped layout, and then this one. As Log4j2's own factories do, it reports a mistake and returns null. */
    @PluginFactory
    public static @Nullable AnsiLayout create(
            @PluginNode Node element, @PluginConfiguration Configuration configuration) {
        if (element.getChildren().size() == 1) {
            Node child = element.getChildren().get(0);
            LayoutElement settings = new LayoutElement(child, configuration);
            configuration.createConfiguration(child, null);
            if (child.getObject() instanceof StringLayout layout) {
                return new AnsiLayout(layout, settings, element);
            }
        }
        StatusLogger.getLogger()
                .error("AnsiLayout needs one layout that writes text, as in"
                        + " <AnsiLayout><PatternLayout pattern=\"...\"/></AnsiLayout>");
        return null;
    }

    /** Returns the stream of a console appender. */
    public static Destination destinationOf(ConsoleAppender appender) {
        return appender.getTarget() == ConsoleAppender.Target.SYSTEM_ERR ? Destination.STDERR : Destination.STDOUT;
    }

    /** Returns the console of the appender in whose element this layout stands, or null if that is no console appender. */
    public @Nullable Console console() {
        if (console.get() == null && appenderElement.getObject() instanceof ConsoleAppender appender) {
            LineTarget target = new LineTarget(destinationOf(appender), getCharset(), null);
            console.compareAndSet(null, new Console(target, Settings.none(), format));
        }
        return console.get();
    }

    /** Whether AnsiGate, and not the user, has put this layout around the configured one. */
    public boolean isInserted() {
        return inserted;
    }

    /** Application code may lend a console's layout to a file appender, so the destination has to be the console's. */
    @Override
    @SuppressWarnings("ReferenceEquality")
    public void encode(LogEvent event, ByteBufferDestination destination) {
        Console target =
                appenderElement.getObject() instanceof ConsoleAppender appender && appender.getManager() == destination
                        ? console()
                        : null;
        byte[] line = compactLine(event, target);
        if (line == null && leavesBytesUnchanged()) {
            wrapped.encode(event, destination);
            return;
        }
        line = line != null ? line : gated(wrapped.toByteArray(event), target);
        if (line != null) {
            destination.writeBytes(line, 0, line.length);
        }
    }

    /** A console appender calls this method only if Log4j2's direct encoders are switched off. */
    @Override
    public byte @Nullable [] toByteArray(LogEvent event) {
        Console target = Constants.ENABLE_DIRECT_ENCODERS ? null : console();
        byte[] line = compactLine(event, target);
        return line != null ? line : gated(wrapped.toByteArray(event), target);
    }

    /** A console appender never calls this method. */
    @Override
    public @Nullable String toSerializable(LogEvent event) {
        String text = wrapped.toSerializable(event);
        return text == null || leavesBytesUnchanged() ? text : gated(text, null);
    }

    /** Returns null if the wrapped layout has to write the event. */
    private byte @Nullable [] compactLine(LogEvent event, @Nullable Console target) {
        CompactConsole compact = target == null ? null : target.compact();
        if (compact == null) {
            return null;
        }
        // A message that throws would do so in the wrapped layout too, and is not to run twice.
        String message = Log4j2Events.textOf(event.getMessage());
        try {
            return compact.render(events.convert(event, message)).getBytes(compact.charset());
        } catch (RuntimeException | Error e) {
            // An exception's toString may throw, and the wrapped layout may not need it.
            StatusLogger.getLogger().debug("AnsiLayout leaves an event to the wrapped layout", e);
            return null;
        }
    }

    private boolean leavesBytesUnchanged() {
        return inserted || writesData || ActiveSettings.isOff();
    }

    private byte @Nullable [] gated(byte @Nullable [] bytes, @Nullable Console target) {
        if (bytes == null || leavesBytesUnchanged()) {
            return bytes;
        }
        String text = new String(bytes, getCharset());
        String gated = gated(text, target);
        // Bytes that are no text in the layout's charset, such as compressed ones, would not survive the conversion.
        return gated.equals(text) || !Arrays.equals(text.getBytes(getCharset()), bytes)
                ? bytes
                : gated.getBytes(getCharset());
    }

    /** Removes the text's escape sequences, or on a coloured console adapts its colours to the terminal's depth. */
    private static String gated(String text, @Nullable Console target) {
        Capabilities gate = target == null
                ? Capabilities.plain()
                : ActiveSettings.get().capabilities(target.target().destination());
        return EscapeFilter.filter(text, gate, ActiveSettings.COUNTS);
    }

    /** The header is written while the appender is still being built, so it never has colour. */
    @Override
    public byte @Nullable [] getHeader() {
        return gated(wrapped.getHeader(), null);
    }

    @Override
    public byte @Nullable [] getFooter() {
        return gated(wrapped.getFooter(), null);
    }

    @Override
    public Charset getCharset() {
        return wrapped.getCharset();
    }

    @Override
    public String getContentType() {
        return wrapped.getContentType();
    }

    @Override
    public Map<String, String> getContentFormat() {
        return wrapped.getContentFormat();
    }

    @Override
    public boolean requiresLocation() {
        return wrapped instanceof LocationAware layout && layout.requiresLocation();
    }
}
