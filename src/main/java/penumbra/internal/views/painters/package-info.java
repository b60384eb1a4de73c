/** Painters and styles of the things that appear in several views: p and q, obstacles, hourglasses, cells and layers. */
package penumbra.internal.views.painters;
