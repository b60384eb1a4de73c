/** Whole figures and films, composed of views on a page. */
package penumbra.internal.views.compose;
