/** The interface behind which all knowledge of a framework's messages and exceptions sits, and the values that it returns. */
@NullMarked
package dev.ansigate.logformat.internal.wording;

import org.jspecify.annotations.NullMarked;
