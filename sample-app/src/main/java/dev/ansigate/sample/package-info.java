/** A small program on the starter: it checksums the files of a folder. */
@NullMarked
package dev.ansigate.sample;

import org.jspecify.annotations.NullMarked;
