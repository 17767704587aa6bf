/**
 * The measured code. Each contender runs its own copy of this package, so a loop that is written
 * once for several of them still sees only one class.
 */
@NullMarked
package dev.reform.bench.workload;

import org.jspecify.annotations.NullMarked;
