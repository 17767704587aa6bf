/** Makes iterators and streams from an engine, and fills a collection from one. */
@NullMarked
package dev.reform.collections.internal.iter;

import org.jspecify.annotations.NullMarked;
