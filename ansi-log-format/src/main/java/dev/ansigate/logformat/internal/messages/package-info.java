/**
 * Knows the wording of frameworks' messages, with one class for each. A class recognises a whole message or leaves it
 * alone, so a new wording costs a nicety and never a fact.
 *
 * <p>Messages hold what clients have sent. To keep time linear and the stack flat, a regular expression here is anchored
 * at the start, and repeats only single characters, possessively.
 */
@NullMarked
package dev.ansigate.logformat.internal.messages;

import org.jspecify.annotations.NullMarked;
