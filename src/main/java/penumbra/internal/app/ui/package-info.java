/** Small controls that the rest of the window shares. */
package penumbra.internal.app.ui;
