/** The one entry point of all that observes a running application for the compact console. It knows no logging library. */
@NullMarked
package dev.ansigate.autoconfigure.internal.observe;

import org.jspecify.annotations.NullMarked;
