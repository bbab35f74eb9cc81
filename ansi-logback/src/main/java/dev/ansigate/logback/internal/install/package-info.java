/** Installs AnsiGate in Logback's layouts, and reports what it has done. */
@NullMarked
package dev.ansigate.logback.internal.install;

import org.jspecify.annotations.NullMarked;
