/** Annotating by mouse, in both panes: the tools, what the pointer ties to, and the panel of what is picked. */
package penumbra.internal.app.annotate;
