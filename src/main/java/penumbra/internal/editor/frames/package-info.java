/** The frame clock, and the pictures and numbers that follow the document on it: roughly at once, and finely at rest. */
package penumbra.internal.editor.frames;
