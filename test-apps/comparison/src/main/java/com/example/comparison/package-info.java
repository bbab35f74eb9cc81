/** Runs a web application and prints what its clients and its own code can notice, for a comparison with plain Spring Boot. */
@NullMarked
package com.example.comparison;

import org.jspecify.annotations.NullMarked;
