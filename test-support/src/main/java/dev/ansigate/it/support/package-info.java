/** What the tests of several modules share. */
@NullMarked
package dev.ansigate.it.support;

import org.jspecify.annotations.NullMarked;
