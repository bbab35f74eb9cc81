/**
 * Questions with line editing and menus. A question is drawn here and not by JLine, so that
 * it has the console's stream, theme and cell widths, and so that other output can pass above it.
 */
@NullMarked
package dev.ansigate.cli.internal.questions;

import org.jspecify.annotations.NullMarked;
