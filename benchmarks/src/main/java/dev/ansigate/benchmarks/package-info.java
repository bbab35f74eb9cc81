/** JMH benchmarks. Each class measures one job, with the peers beside AnsiGate. */
@NullMarked
package dev.ansigate.benchmarks;

import org.jspecify.annotations.NullMarked;
