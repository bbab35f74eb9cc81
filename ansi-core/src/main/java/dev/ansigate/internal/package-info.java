/** The door to the text functions of the rooms below, none of which is API. */
@NullMarked
package dev.ansigate.internal;

import org.jspecify.annotations.NullMarked;
