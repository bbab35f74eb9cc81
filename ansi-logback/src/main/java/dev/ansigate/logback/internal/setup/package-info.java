/** Puts AnsiGate's layout in the place of Logback's. Not API: it may change in any release. */
@NullMarked
package dev.ansigate.logback.internal.setup;

import org.jspecify.annotations.NullMarked;
