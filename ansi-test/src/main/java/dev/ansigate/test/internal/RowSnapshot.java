package dev.ansigate.test.internal;

import dev.ansigate.text.StyledText;

/** An immutable copy of a row's content, and whether the text wrapped into the next row. */
public record RowSnapshot(StyledText content, boolean wrapped) {}
