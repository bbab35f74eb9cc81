/** Measures start-up in whole JVMs, which JMH cannot. */
@NullMarked
package dev.ansigate.benchmarks.startup;

import org.jspecify.annotations.NullMarked;
