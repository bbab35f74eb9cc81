/** A small program on the starter: it checksums the files of a folder. */
@NullMarked
package dev.ansigate.checksum;

import org.jspecify.annotations.NullMarked;
