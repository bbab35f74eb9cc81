/** Text on the compact console that is no log event, such as the line of a request. */
@NullMarked
package dev.ansigate.logformat.internal.notice;

import org.jspecify.annotations.NullMarked;
