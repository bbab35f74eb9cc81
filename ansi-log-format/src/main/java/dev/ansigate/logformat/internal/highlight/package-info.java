/** Gives theme roles to the parts of a message that people look for. */
@NullMarked
package dev.ansigate.logformat.internal.highlight;

import org.jspecify.annotations.NullMarked;
