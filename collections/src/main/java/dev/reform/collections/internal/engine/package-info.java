/** What an engine offers, so that the views, iterators and serial forms can be written once. */
@NullMarked
package dev.reform.collections.internal.engine;

import org.jspecify.annotations.NullMarked;
