/** Connects the gate to Spring Boot. Applications use the beans and the {@code app.ansi.*} properties. */
@NullMarked
package dev.ansigate.autoconfigure;

import org.jspecify.annotations.NullMarked;
