/** The panes that show figures and take gestures. */
package penumbra.internal.app.panes;
