/**
 * Every question to the operating system: whether a stream is a terminal, its size and charset, echo, and Ctrl-Z. There
 * is no native code of our own. The answers come from {@code /proc}, {@code sh} and system properties, and on Windows from
 * JLine's native library if the application has it.
 */
@NullMarked
package dev.ansigate.internal.terminal;

import org.jspecify.annotations.NullMarked;
