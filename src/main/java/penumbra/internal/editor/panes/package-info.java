/** The primal and the dual as they take the pointer and the keys, and hand them to the tools. */
package penumbra.internal.editor.panes;
