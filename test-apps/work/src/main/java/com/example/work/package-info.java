/** An application with jobs, messages, outgoing calls and waits. It knows nothing of AnsiGate, so it also runs without it. */
@NullMarked
package com.example.work;

import org.jspecify.annotations.NullMarked;
