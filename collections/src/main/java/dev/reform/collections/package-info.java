/** What all the families of collections have in common. */
@NullMarked
package dev.reform.collections;

import org.jspecify.annotations.NullMarked;
