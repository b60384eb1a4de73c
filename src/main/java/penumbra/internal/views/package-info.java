/**
 * The views, which turn a scene and what is computed from it into {@link penumbra.internal.figure.Figure}s. The screen
 * and every export draw the same ones.
 */
package penumbra.internal.views;
