/** Shows the diagnosis, the meters and the properties to operators. */
@NullMarked
package dev.ansigate.autoconfigure.internal.actuator;

import org.jspecify.annotations.NullMarked;
