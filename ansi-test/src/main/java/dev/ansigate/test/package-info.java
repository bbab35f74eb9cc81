/** A terminal in memory, for testing what a person would see. */
@NullMarked
package dev.ansigate.test;

import org.jspecify.annotations.NullMarked;
