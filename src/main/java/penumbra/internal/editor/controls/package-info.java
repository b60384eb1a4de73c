/** What the controls around the panes offer and say. The window and the web page both build theirs from these lists. */
package penumbra.internal.editor.controls;
