/** Operations on untidy outlines: repair, welding, faces and clipping. */
package penumbra.internal.io.imports.polygons;
