/** What a stream can show, decided from the environment, the terminal and the application's settings. */
@NullMarked
package dev.ansigate.capability;

import org.jspecify.annotations.NullMarked;
