/** The ready notice and the request lines of Spring MVC and WebFlux applications. */
@NullMarked
package dev.ansigate.autoconfigure.internal.web;

import org.jspecify.annotations.NullMarked;
