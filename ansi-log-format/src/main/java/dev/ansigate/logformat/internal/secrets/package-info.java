/** Decides which names stand for secrets, so that their values are left out. */
@NullMarked
package dev.ansigate.logformat.internal.secrets;

import org.jspecify.annotations.NullMarked;
