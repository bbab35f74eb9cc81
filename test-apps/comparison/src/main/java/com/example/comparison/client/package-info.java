/** The requests of the comparison, and the client that sends them. */
@NullMarked
package com.example.comparison.client;

import org.jspecify.annotations.NullMarked;
