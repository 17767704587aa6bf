/**
 * Tests that are written once and applied to every collection.
 *
 * <p>A new collection adds a line to {@code Subject} and its name to the rows of {@code
 * vocabulary.txt} that it has. Two kinds of test then pick it up:
 *
 * <ul>
 *   <li>A <em>contract</em> calls it through the interfaces of {@code Verbs}, and states what each
 *       verb does.
 *   <li>A <em>sweep</em> makes every {@code Call} of every {@code Face} (the collection, its views
 *       and its drop-in class) by reflection, and states what no method may do.
 * </ul>
 */
package dev.reform.collections.contract;
