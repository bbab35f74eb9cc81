package dev.ansigate.test;

import dev.ansigate.style.Style;

/**
 * One place on the screen.
 *
 * @param text a grapheme cluster; a space if the cell is blank, and empty in the right half of a wide cluster
 */
public record Cell(String text, Style style) {}
