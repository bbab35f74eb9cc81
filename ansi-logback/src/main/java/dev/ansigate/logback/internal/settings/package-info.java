/** Holds what a layout goes by: the settings, its destination and Logback's version. */
@NullMarked
package dev.ansigate.logback.internal.settings;

import org.jspecify.annotations.NullMarked;
