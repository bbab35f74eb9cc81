package dev.ansigate.test.internal;

import dev.ansigate.text.StyledText;

/** A row's content, and whether it ran into the next row. */
public record RowText(StyledText content, boolean wrapped) {}
