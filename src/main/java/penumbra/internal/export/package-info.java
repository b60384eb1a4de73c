/**
 * Writes figures as SVG, PDF, PNG, TikZ and Ipe, with no display. The entrance is {@link
 * penumbra.internal.export.Exporter}; each format has one painter. The same figure always gives the same bytes.
 */
package penumbra.internal.export;
