/** An ECMA-48 parser, and the meaning of SGR sequences. */
@NullMarked
package dev.ansigate.parse;

import org.jspecify.annotations.NullMarked;
