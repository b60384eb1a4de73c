/** The three views of the space of maximal segments: from above, as a stack, and as a graph. */
package penumbra.internal.views.layers;
