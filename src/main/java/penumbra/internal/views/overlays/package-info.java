/** What can be switched on and off in the panes: one class each, all listed in {@link penumbra.internal.views.overlays.Show}. */
package penumbra.internal.views.overlays;
