/** The primal pane's tools. Each is a small state machine that turns pointer events into edits of the document. */
package penumbra.internal.app.tools;
