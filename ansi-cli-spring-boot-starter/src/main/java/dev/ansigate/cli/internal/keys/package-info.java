/** Decodes the keys that a terminal sends, and edits a line with them. */
@NullMarked
package dev.ansigate.cli.internal.keys;

import org.jspecify.annotations.NullMarked;
