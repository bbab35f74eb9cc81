package dev.ansigate.internal.render;

import dev.ansigate.capability.Capabilities;
import dev.ansigate.internal.controls.Controls;
import dev.ansigate.style.Style;
import org.jspecify.annotations.Nullable;

/** Writes a link's target after its label wherever the link itself cannot be shown, so that it is never lost. */
public final class LinkTargets implements TextSink {

    private record Pending(String target, StringBuilder label) {}

    private final Capabilities capabilities;
    private final TextSink out;
    private @Nullable Pending pending;

    public LinkTargets(Capabilities capabilities, TextSink out) {
        this.capabilities = capabilities;
        this.out = out;
    }

    @Override
    public void append(String text, int start, int end, Style style) {
        String link = style.link();
        if (pending != null && !pending.target().equals(link)) {
            end();
        }
        if (pending == null && link != null && !Transitions.canLink(link, capabilities)) {
            pending = new Pending(link, new StringBuilder());
        }
        if (pending == null) {
            out.append(text, start, end, style);
        } else {
            pending.label().append(text, start, end);
            out.append(text, start, end, style.linkTo(null));
        }
    }

    /** Ends the link that is open, if any. */
    public void end() {
        if (pending != null && !pending.target().isEmpty() && !pending.target().contentEquals(pending.label())) {
            out.append(" (" + Controls.escape(pending.target()) + ")", Style.NONE);
        }
        pending = null;
    }
}
