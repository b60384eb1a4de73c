/** The column beside the panes: the number, the inspector, and what to show. */
package penumbra.internal.app.side;
