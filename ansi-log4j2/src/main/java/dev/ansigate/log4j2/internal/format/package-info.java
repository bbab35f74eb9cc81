/** What a configured Log4j2 layout shows and may hide, which decides whether compact lines may replace it. */
@NullMarked
package dev.ansigate.log4j2.internal.format;

import org.jspecify.annotations.NullMarked;
