/** The two panes of a page: their canvases, and the mouse, the fingers and the keys on them. */
package penumbra.internal.web.panes;
