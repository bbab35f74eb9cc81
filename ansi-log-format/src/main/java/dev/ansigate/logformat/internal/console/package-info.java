/** A console: the decision whether it is compact, how it writes log events, and its queue of notices. */
@NullMarked
package dev.ansigate.logformat.internal.console;

import org.jspecify.annotations.NullMarked;
