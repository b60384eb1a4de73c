/** The views of a density beside the step function that approximates it. */
package penumbra.internal.views.profile;
