/** Files in memory, and safe writing to disk. */
@NullMarked
package org.pcasedoclint.engine.files;

import org.jspecify.annotations.NullMarked;
