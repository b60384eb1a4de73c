/** Writing a lesson in the window: the draft, its file, and the editor under the panes. */
package penumbra.internal.app.lessons.writing;
