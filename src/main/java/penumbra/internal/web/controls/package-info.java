/** The toolbar, the menus and the number of a page, built from the editor’s lists. */
package penumbra.internal.web.controls;
