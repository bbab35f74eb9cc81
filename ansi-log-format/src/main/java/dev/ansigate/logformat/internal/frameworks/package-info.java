/**
 * What the console knows of frameworks' messages and exceptions, with one {@code Wording} for each framework and the
 * parsers that it uses. A parser recognises a whole message or leaves it alone, so if a framework changes its wording,
 * the message is only printed unshortened.
 *
 * <p>Messages hold what clients have sent. To keep time linear and the stack flat, a regular expression here is anchored
 * at the start, and repeats only single characters, possessively or a bounded number of times.
 */
@NullMarked
package dev.ansigate.logformat.internal.frameworks;

import org.jspecify.annotations.NullMarked;
