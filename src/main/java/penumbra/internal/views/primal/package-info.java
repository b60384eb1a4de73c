/** The view of the plane itself. */
package penumbra.internal.views.primal;
