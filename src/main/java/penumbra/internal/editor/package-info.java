/**
 * The editor, which knows no toolkit. A shell feeds it plain pointer and key events, gives it threads and surfaces to
 * paint on, and shows its values. Unless a comment says otherwise, everything here is for the UI thread only.
 */
package penumbra.internal.editor;
