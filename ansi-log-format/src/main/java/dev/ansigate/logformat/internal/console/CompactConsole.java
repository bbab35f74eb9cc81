package dev.ansigate.logformat.internal.console;

import dev.ansigate.internal.render.Renderer;
import dev.ansigate.internal.render.TextSink;
import dev.ansigate.logformat.internal.compact.CompactLayout;
import dev.ansigate.logformat.internal.frameworks.Frameworks;
import dev.ansigate.logformat.internal.highlight.EventTextWriter;
import dev.ansigate.logformat.internal.notice.Notice;
import dev.ansigate.logformat.internal.notice.NoticeFormat;
import dev.ansigate.logformat.internal.secrets.HiddenKeys;
import dev.ansigate.logformat.internal.settings.ConsoleWidths;
import dev.ansigate.logformat.internal.settings.LayoutSettings;
import dev.ansigate.logformat.internal.settings.LogOptions;
import dev.ansigate.logformat.internal.settings.LogSettings;
import dev.ansigate.logformat.internal.source.SourceFiles;
import dev.ansigate.logformat.internal.trace.CodePlaces;
import dev.ansigate.logformat.internal.trace.CompactTrace;
import dev.ansigate.logformat.internal.trace.FailureWriter;
import dev.ansigate.logformat.internal.trace.TraceFile;
import dev.ansigate.logformat.internal.wording.Wording;
import dev.ansigate.logformat.internal.work.UnitOfWork;
import dev.ansigate.style.Style;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/** Writes the log events and notices of one console that is compact, under one set of settings. Safe to share. */
public final class CompactConsole {
    private final LayoutSettings settings;
    private final HiddenKeys hiddenKeys;
    private final EventPairs pairs;
    private final CompactLayout lines;
    private final CompactTrace traces;
    private final Function<StringBuilder, Renderer> renderers;

    CompactConsole(LayoutSettings settings, Set<String> namedContextKeys) {
        this.settings = settings;
        this.hiddenKeys = settings.hiddenKeys();
        this.pairs = new EventPairs(hiddenKeys, namedContextKeys);
        this.renderers = Renderer.forStream(settings.capabilities(), settings.lineBreaks());
        EventTextWriter text = settings.textWriterForCompactLayout();
        LogOptions options = settings.options();
        Path project = Path.of("");
        this.traces = new CompactTrace(
                settings.capabilities(),
                text,
                options.applicationPackages(),
                new SourceFiles(
                        options.sourceLines() ? project : null,
                        settings.shared().code()),
                hiddenKeys);
        FailureWriter failures = new FailureWriter(
                traces,
                Boolean.FALSE.equals(options.fold()) ? CompactTrace.Frames.ALL : CompactTrace.Frames.FOLDED,
                options.traceFile() && settings.capabilities().isWatched() ? new TraceFile(project) : null);
        this.lines = new CompactLayout(
                settings.capabilities(), text, role -> prefixStyle(role, settings.shared()), failures, hiddenKeys);
    }

    /** The role of a level in patterns, such as {@code warn}, stands in for {@code level-warn} if only it is customized. */
    private static Style prefixStyle(String role, LogSettings shared) {
        String level = role.startsWith("level-") ? role.substring("level-".length()) : null;
        return shared.theme()
                .parse(level != null && shared.isCustomized(level) && !shared.isCustomized(role) ? level : role);
    }

    public LayoutSettings settings() {
        return settings;
    }

    public HiddenKeys hiddenKeys() {
        return hiddenKeys;
    }

    public CodePlaces places() {
        return traces.places();
    }

    /** The charset in which the appender writes. */
    public Charset charset() {
        return Objects.requireNonNullElse(
                settings.target().charset(), settings.capabilities().charset());
    }

    /** Returns the event's lines, with their escape sequences. */
    public String render(LogEvent event) {
        StringBuilder text = new StringBuilder(256);
        Renderer renderer = renderers.apply(text);
        write(event, renderer);
        renderer.end();
        return text.toString();
    }

    /** Returns the notice's lines, with their escape sequences. */
    String render(Notice notice) {
        StringBuilder text = new StringBuilder(256);
        Renderer renderer = renderers.apply(text);
        notice.write(
                new NoticeFormat(
                        settings.shared().theme()::parse,
                        settings.capabilities().charset(),
                        width(),
                        hiddenKeys,
                        places()),
                renderer);
        renderer.end();
        return text.toString();
    }

    /** Writes the event's lines, and records a statement or a failure in the thread's unit of work. */
    public void write(LogEvent event, TextSink out) {
        boolean errorsListed = lines.write(
                new CompactLayout.Entry(
                        event.time(),
                        event.level(),
                        pairs.traceIdOf(event),
                        event.thread(),
                        event.logger(),
                        event.message(),
                        pairs.of(event),
                        event.thrown()),
                width(),
                out);
        Wording wording = Frameworks.ofLogger(event.logger());
        String statement = wording.statementIn(event.logger(), event.message());
        String failure = event.thrown() != null
                ? event.thrown().className()
                : wording.handledExceptionIn(event.logger(), event.message());
        UnitOfWork unit = statement == null && failure == null ? null : UnitOfWork.current();
        if (unit != null && statement != null) {
            unit.statements().add(this, statement);
        } else if (unit != null && failure != null) {
            unit.loggedFailures().add(failure, errorsListed);
            String ofWork = event.thrown() == null ? null : wording.failureOfWorkIn(event.message(), event.thrown());
            if (ofWork != null) {
                unit.loggedFailures().setFailureOfWork(ofWork);
            }
        }
    }

    private int width() {
        return ConsoleWidths.of(settings.target().destination());
    }
}
