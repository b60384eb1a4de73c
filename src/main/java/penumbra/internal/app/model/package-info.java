/** The window's state and its background work. Nothing here holds a control. */
package penumbra.internal.app.model;
