/** Words the reason of a request from what the hooks have collected. Nothing here is registered with the application. */
@NullMarked
package dev.ansigate.autoconfigure.internal.observe.reason;

import org.jspecify.annotations.NullMarked;
