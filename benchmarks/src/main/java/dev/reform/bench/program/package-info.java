/**
 * Code that is written for java.util alone. Ours is the same code, loaded with each class that has
 * a drop-in renamed, which is what changing the imports does.
 */
@NullMarked
package dev.reform.bench.program;

import org.jspecify.annotations.NullMarked;
