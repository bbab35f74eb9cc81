/** Suggests what a misspelt word was meant to be. */
@NullMarked
package dev.ansigate.style.internal;

import org.jspecify.annotations.NullMarked;
