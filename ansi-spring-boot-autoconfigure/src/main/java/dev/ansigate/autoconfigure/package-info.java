/** The auto-configuration of AnsiGate. Applications use the beans and the {@code app.ansi.*} properties. */
@NullMarked
package dev.ansigate.autoconfigure;

import org.jspecify.annotations.NullMarked;
