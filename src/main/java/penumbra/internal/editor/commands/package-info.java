/** The commands on the document that a shell offers in its menus and on its keys. */
package penumbra.internal.editor.commands;
