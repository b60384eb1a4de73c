/** Lessons in the window: the drawer under the panes, its keys, and the loan of the document to a step. */
package penumbra.internal.app.lessons;
