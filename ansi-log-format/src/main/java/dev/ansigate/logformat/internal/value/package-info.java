/** Turns Java values into text that a person can read, for widgets and for the key-value pairs of logs. */
@NullMarked
package dev.ansigate.logformat.internal.value;

import org.jspecify.annotations.NullMarked;
