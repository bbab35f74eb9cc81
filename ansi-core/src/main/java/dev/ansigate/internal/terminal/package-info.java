/**
 * Every question to the operating system: whether a stream is a terminal, its size and charset, echo, and Ctrl-Z. There
 * is no native code, so the answers come from {@code /proc}, {@code sh} and system properties.
 */
@NullMarked
package dev.ansigate.internal.terminal;

import org.jspecify.annotations.NullMarked;
