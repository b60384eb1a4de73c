/** What the editor knows: the document, how it is displayed, what is pointed at, and what the user is to be told. */
package penumbra.internal.editor.state;
