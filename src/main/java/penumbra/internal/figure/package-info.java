/**
 * A drawing, described once for the screen and for every export format. Coordinates are points on the page, with y
 * down. A figure's geometry is already clipped to about its page, so a painter only has to spell it.
 */
package penumbra.internal.figure;
