/** Follows the requests of Spring MVC and WebFlux, and finds the addresses of the servers. */
@NullMarked
package dev.ansigate.autoconfigure.internal.observe.web;

import org.jspecify.annotations.NullMarked;
