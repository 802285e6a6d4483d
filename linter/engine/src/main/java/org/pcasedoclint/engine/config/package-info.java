/** Settings, from the command line and from {@code .pcase-doclint.toml}. */
@NullMarked
package org.pcasedoclint.engine.config;

import org.jspecify.annotations.NullMarked;
