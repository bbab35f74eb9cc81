/** Learns of jobs, messages and outgoing calls from the application's own Micrometer observations. */
@NullMarked
package dev.ansigate.autoconfigure.internal.observe.jobs;

import org.jspecify.annotations.NullMarked;
