package dev.ansigate.logformat.internal.trace;

import dev.ansigate.capability.Capabilities;
import dev.ansigate.internal.render.SpanBuffer;
import dev.ansigate.internal.render.TextSink;
import dev.ansigate.internal.unicode.Graphemes;
import dev.ansigate.logformat.internal.highlight.EventTextWriter;
import dev.ansigate.logformat.internal.secrets.HiddenKeys;
import dev.ansigate.logformat.internal.source.SourceFiles;
import dev.ansigate.logformat.internal.throwable.ThrowableSnapshot;
import dev.ansigate.logformat.internal.trace.HeaderWriter.Kind;
import dev.ansigate.logformat.internal.trace.RepeatWriter.Repeat;
import dev.ansigate.logformat.internal.wording.ResourceLine;
import dev.ansigate.logformat.internal.wording.ShownException;
import dev.ansigate.logformat.internal.wording.TemplateLine;
import dev.ansigate.style.Style;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes a failure in few lines: a dimmed row for each wrapper, then the root cause with its first frames, the frames of
 * the application, and the source of the one most likely at fault. Every other frame is counted. Safe to share.
 */
public final class CompactTrace {

    static final int DEEPEST_INDENT = 12;

    /** The most excerpts of source for one failure, which may bundle any number of others. */
    private static final int MOST_EXCERPTS = 4;

    /** Whether frames of frameworks are replaced by counts, or every frame has a row. */
    public enum Frames {
        FOLDED,
        ALL
    }

    private final HeaderWriter headers;
    private final RepeatWriter repeats;
    private final FrameOrigins origins;
    private final SourceFiles sources;
    private final HiddenKeys hiddenKeys;
    private final FrameWriter frames;
    private final String bar;
    private final Style frame;

    /** Frames in the given packages count as the application's own. */
    public CompactTrace(
            Capabilities capabilities,
            EventTextWriter text,
            List<String> packages,
            SourceFiles sources,
            HiddenKeys hiddenKeys) {
        this.sources = sources;
        this.hiddenKeys = hiddenKeys;
        this.origins = new FrameOrigins(packages, sources);
        this.bar = Graphemes.orAscii(capabilities.charset(), "│", "|");
        this.frames = new FrameWriter(capabilities, text, bar, origins, sources);
        this.headers = new HeaderWriter(text);
        this.repeats = new RepeatWriter(headers);
        this.frame = text.role("frame");
    }

    public FrameOrigins origins() {
        return origins;
    }

    public CodePlaces places() {
        return new CodePlaces(origins, sources, frames, this::rows);
    }

    /** Writes the failure with folded frames. Each row ends in a line break. */
    public void write(ThrowableSnapshot thrown, int indent, int width, TextSink out) {
        write(chainOf(thrown), Frames.FOLDED, null, null, indent, width, out);
    }

    /** Writes the line of a resource that a message names as the place of a failure, if its source file is found. */
    public void write(ResourceLine blamed, int indent, int width, TextSink out) {
        TraceRows rows = rows(width);
        frames.writeResourceLine(blamed, hiddenKeys, indent, rows);
        rows.writeTo(out);
    }

    CauseChain chainOf(ThrowableSnapshot thrown) {
        return CauseChain.of(thrown, hiddenKeys);
    }

    void writeRepeat(CauseChain chain, Repeat repeat, int indent, int width, TextSink out) {
        TraceRows rows = rows(width);
        repeats.write(chain, repeat, indent, rows);
        rows.writeTo(out);
    }

    /** Returns the place most likely at fault if the root cause were logged without its wrappers. */
    String placeOfRootCause(CauseChain chain) {
        CauseChain alone = new CauseChain(List.of(chain.causes().get(chain.root())));
        return placeOf(alone, alone.culprit(origins, sources));
    }

    /** Returns the culprit's file and line, or else those of the root cause's first frame outside the JDK. */
    private String placeOf(CauseChain chain, CauseChain.@Nullable Culprit culprit) {
        if (culprit != null) {
            return FrameWriter.placeOf(culprit.frame());
        }
        List<StackTraceElement> rootFrames = chain.causes().get(chain.root()).frames();
        return rootFrames.stream()
                .filter(origins::isOutsideTheJdk)
                .findFirst()
                .or(() -> rootFrames.stream().findFirst())
                .map(FrameWriter::placeOf)
                .orElse("");
    }

    private TraceRows rows(int width) {
        return new TraceRows(width, bar, headers.muted());
    }

    /**
     * Writes a failure with its frames, and returns the place that is most likely at fault, as {@code Shop.java:12}.
     *
     * @param knownCause the causes that get a reference to an earlier entry in place of their frames, or null
     * @param inFile where the trace file has all frames, or null
     */
    String write(
            CauseChain chain,
            Frames detail,
            @Nullable Repeat knownCause,
            TraceFile.@Nullable Entry inFile,
            int indent,
            int width,
            TextSink out) {
        TraceRows rows = rows(width);
        RowCollector failure = new RowCollector(rows, detail);
        failure.addChain(chain, knownCause, "", Kind.ROOT_CAUSE, indent);
        SpanBuffer lastCount = rows.lastCount();
        if (failure.uncounted > 0 && lastCount != null) {
            lastCount.append("; " + failure.uncounted + " more elsewhere", frame);
        } else if (failure.uncounted > 0) {
            rows.addCount(
                    "... " + failure.uncounted + (failure.uncounted == 1 ? " more frame" : " more frames"),
                    frame,
                    indent + 2);
            lastCount = rows.lastCount();
        }
        if (lastCount != null && inFile != null) {
            lastCount.append("   ", Style.NONE);
            lastCount.append(inFile.name() + ":" + inFile.line(), frames.linked(frame, inFile.file()));
        }
        rows.writeTo(out);
        return failure.place;
    }

    /** Collects the rows of one failure. */
    private final class RowCollector {
        private final TraceRows rows;
        private final Frames detail;
        private int excerptsLeft = MOST_EXCERPTS;
        private int uncounted;
        private String place = "";

        RowCollector(TraceRows rows, Frames detail) {
            this.rows = rows;
            this.detail = detail;
        }

        /**
         * Adds the rows of a throwable and its causes.
         *
         * @param kind how the chain's root cause is shown. The chain of a suppressed throwable has less emphasis, and
         *     no source
         */
        void addChain(CauseChain chain, @Nullable Repeat knownCause, String label, Kind kind, int indent) {
            CauseChain.Culprit culprit = kind == Kind.ROOT_CAUSE ? chain.culprit(origins, sources) : null;
            ResourceLine script = null;
            int end = knownCause == null ? chain.causes().size() : knownCause.firstCause();
            for (int i = 0; i < end; i++) {
                CauseChain.Cause cause = chain.causes().get(i);
                ShownException shown = cause.shown();
                boolean composite = shown.isBundle();
                boolean root =
                        i == chain.root() && !composite && !shown.thrown().circular();
                addHeaderAndTemplate(shown, i == 0 ? label : "Caused by ", root ? kind : Kind.WRAPPER, indent);
                script = shown.script() != null ? shown.script() : script;
                if (root && script != null) {
                    addScriptLine(script, indent + 2);
                }
                addFrames(
                        cause.frames(),
                        root,
                        culprit != null && culprit.cause() == i && !composite ? culprit : null,
                        indent + 2);
                if (culprit == null && !composite && shown.origin().handler() != null) {
                    addCheckpoint(shown.origin().handler(), indent + 2);
                }
                shown.origin().checkpoints().forEach(name -> addCheckpoint(name, indent + 2));
                addPartsAndSuppressed(cause, kind, Math.min(DEEPEST_INDENT, indent + 2));
            }
            if (knownCause != null) {
                repeats.write(chain, knownCause, indent, rows);
                if (script != null) {
                    addScriptLine(script, indent + 2);
                }
            }
            if (place.isEmpty() && kind == Kind.ROOT_CAUSE) {
                place = placeOf(chain, culprit);
            }
        }

        private void addPartsAndSuppressed(CauseChain.Cause cause, Kind kindOfParts, int indent) {
            for (int n = 0; n < cause.parts().size(); n++) {
                addChain(cause.parts().get(n), null, (n + 1) + ". ", kindOfParts, indent);
            }
            cause.suppressed().forEach(other -> addChain(other, null, "Suppressed ", Kind.SUPPRESSED, indent));
        }

        private void addHeaderAndTemplate(ShownException shown, String label, Kind kind, int indent) {
            TemplateLine template = excerptsLeft > 0 ? shown.template() : null;
            SourceFiles.Found source =
                    template == null ? null : sources.ofResource(template.resource(), template.line());
            rows.add(
                    headers.row(
                            shown.thrown(),
                            label,
                            template != null && source != null ? template.reason() : shown.message(),
                            kind,
                            rows.width() - indent),
                    indent,
                    indent + 4);
            if (template != null && source != null) {
                excerptsLeft--;
                place = template.resource() + ":" + template.line();
                frames.writeTemplateLine(template, source, indent + 2, rows);
            }
        }

        private void addScriptLine(ResourceLine script, int indent) {
            place = script.resource() + ":" + script.line();
            if (excerptsLeft-- <= 0 || !frames.writeResourceLine(script, hiddenKeys, indent, rows)) {
                frames.writePlace(place, frame, indent, rows);
            }
        }

        private void addFrames(
                List<StackTraceElement> all, boolean root, CauseChain.@Nullable Culprit culprit, int indent) {
            FrameFolder.Detail shown = detail == Frames.ALL
                    ? FrameFolder.Detail.ALL
                    : root ? FrameFolder.Detail.FIRST_FRAMES_AND_COUNTS : FrameFolder.Detail.APPLICATION_ONLY;
            SourceFiles.Found source = culprit != null && excerptsLeft > 0 ? culprit.source() : null;
            uncounted += all.size();
            for (FrameFolder.Row row : FrameFolder.fold(all, origins, shown)) {
                uncounted -= row.frames();
                StackTraceElement element = row.frame();
                if (element == null) {
                    rows.addCount(row.count(), frame, indent);
                    continue;
                }
                frames.writeFrame(element, indent, rows);
                if (source != null && culprit != null && element.equals(culprit.frame())) {
                    frames.writeSource(element.getLineNumber(), source, indent, rows);
                    source = null;
                    excerptsLeft--;
                }
            }
        }

        private void addCheckpoint(String name, int indent) {
            rows.add(headers.checkpoint(name), indent, indent + 4);
        }
    }
}
