/** The engine of TrieMap and TrieSet: start at TrieNode. Not API. */
@NullMarked
package dev.reform.collections.ints.trie;

import org.jspecify.annotations.NullMarked;
