/** Gives theme roles to the parts of a message that people look for. */
@NullMarked
package dev.ansigate.internal.highlight;

import org.jspecify.annotations.NullMarked;
