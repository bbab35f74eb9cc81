/** A Logback layout and encoder that follow the gate. Stock pattern encoders are replaced by them without any set-up. */
@NullMarked
package dev.ansigate.logback;

import org.jspecify.annotations.NullMarked;
