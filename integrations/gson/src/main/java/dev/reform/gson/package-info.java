/** Gson support: see {@link dev.reform.gson.ReformTypeAdapterFactory}. */
@NullMarked
package dev.reform.gson;

import org.jspecify.annotations.NullMarked;
