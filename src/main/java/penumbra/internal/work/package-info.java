/** Progress, cancellation and parallel loops for long computations. */
package penumbra.internal.work;
