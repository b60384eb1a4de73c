/** Lessons in the window: the drawer under the panes, and its keys. */
package penumbra.internal.app.lessons;
