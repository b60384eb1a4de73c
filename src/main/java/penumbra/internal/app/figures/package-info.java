/** The controls around the figure that is being composed, and its export. */
package penumbra.internal.app.figures;
