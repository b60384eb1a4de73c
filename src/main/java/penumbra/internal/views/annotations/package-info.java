/** Painters of the user's annotations, in whichever view they are. */
package penumbra.internal.views.annotations;
