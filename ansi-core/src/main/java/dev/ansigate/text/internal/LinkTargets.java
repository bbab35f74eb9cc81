package dev.ansigate.text.internal;

import dev.ansigate.capability.Capabilities;
import dev.ansigate.escape.internal.Payloads;
import dev.ansigate.style.Style;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes a link's target after its label wherever the link itself cannot be shown, so that it is never lost. */
public final class LinkTargets implements TextSink {

    private final Capabilities capabilities;
    private final TextSink out;
    private final StringBuilder label = new StringBuilder();
    private @Nullable String target;

    public LinkTargets(Capabilities capabilities, TextSink out) {
        this.capabilities = capabilities;
        this.out = out;
    }

    @Override
    public void append(String text, int start, int end, Style style) {
        String link = style.link();
        if (!Objects.equals(link, target)) {
            end();
            target = link == null || Renderer.canLink(link, capabilities) ? null : link;
        }
        if (target == null) {
            out.append(text, start, end, style);
        } else {
            label.append(text, start, end);
            out.append(text, start, end, style.linkTo(null));
        }
    }

    /** Ends the link that is open, if any. */
    public void end() {
        if (target != null) {
            if (!target.isEmpty() && !target.contentEquals(label)) {
                out.append(" (" + Payloads.visible(target) + ")", Style.NONE);
            }
            target = null;
            label.setLength(0);
        }
    }
}
