package dev.ansigate.test;

import dev.ansigate.internal.controls.Controls;
import dev.ansigate.parse.Element;

/** A strict {@link VirtualConsole} was sent something that it does not understand. */
public final class UnknownSequenceException extends RuntimeException {

    private static final long serialVersionUID = 1;
    private static final int LONGEST_SHOWN = 200;

    UnknownSequenceException(Element element) {
        super((element instanceof Element.Malformed malformed
                        ? "Malformed (" + malformed.reason() + ") sequence "
                        : "Unknown sequence ")
                + Controls.escape(element.raw()
                        .substring(0, Math.min(LONGEST_SHOWN, element.raw().length())))
                + (element.raw().length() > LONGEST_SHOWN ? "..." : "")
                + ". Register a handler for it with VirtualConsole.on, or make the console lenient.");
    }
}
