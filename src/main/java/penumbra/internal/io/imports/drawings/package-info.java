/** The readers of SVG, Ipe and DXF, whose shapes are paths with paint, in layers and groups. */
package penumbra.internal.io.imports.drawings;
