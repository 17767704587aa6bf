/** A program that knows the library only by its installed jars. */
package consumer;
