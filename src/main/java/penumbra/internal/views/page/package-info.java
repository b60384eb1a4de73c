/** The page that every view draws on: the pen, the look and its colours, labels, the legend and the axes. */
package penumbra.internal.views.page;
