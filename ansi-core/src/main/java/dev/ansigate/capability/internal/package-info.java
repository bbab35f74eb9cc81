/** Findings of the gate that other modules branch on. Not API. */
@NullMarked
package dev.ansigate.capability.internal;

import org.jspecify.annotations.NullMarked;
