/** Inner loops over rows of numbers, in vector instructions where the JVM has them. */
@NullMarked
package org.clockface.heuristics.internal.kernel;

import org.jspecify.annotations.NullMarked;
