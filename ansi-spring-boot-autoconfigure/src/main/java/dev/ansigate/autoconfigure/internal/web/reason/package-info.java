/** Words the reason of a request from what the hooks have heard. Nothing here is registered with the application. */
@NullMarked
package dev.ansigate.autoconfigure.internal.web.reason;

import org.jspecify.annotations.NullMarked;
