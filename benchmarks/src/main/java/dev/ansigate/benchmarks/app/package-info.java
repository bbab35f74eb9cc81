/** Times whole applications, each in a JVM of its own, with and without AnsiGate's jars. */
@NullMarked
package dev.ansigate.benchmarks.app;

import org.jspecify.annotations.NullMarked;
