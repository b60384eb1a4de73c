/** The tools. Each is a small state machine that turns pointer events into edits of the document. */
package penumbra.internal.editor.tools;
