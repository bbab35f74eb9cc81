/** Shared between AnsiGate's modules. Not API: it may change in any release. */
@NullMarked
package dev.ansigate.internal;

import org.jspecify.annotations.NullMarked;
