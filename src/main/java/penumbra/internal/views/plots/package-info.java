/** Plots of computed numbers: a sweep, and the convergence of the paper's method. */
package penumbra.internal.views.plots;
