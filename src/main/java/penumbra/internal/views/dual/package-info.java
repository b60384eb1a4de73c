/** The view of the dual plane. */
package penumbra.internal.views.dual;
