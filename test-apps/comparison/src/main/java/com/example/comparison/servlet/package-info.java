/** The Spring MVC side of the comparison. */
@NullMarked
package com.example.comparison.servlet;

import org.jspecify.annotations.NullMarked;
