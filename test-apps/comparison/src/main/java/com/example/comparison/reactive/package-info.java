/** The WebFlux side of the comparison. */
@NullMarked
package com.example.comparison.reactive;

import org.jspecify.annotations.NullMarked;
