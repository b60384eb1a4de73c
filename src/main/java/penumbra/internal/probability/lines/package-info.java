/**
 * The way of the direct method that takes one direction at a time. It takes every scene, in linear memory, and tells
 * who is to blame.
 */
package penumbra.internal.probability.lines;
