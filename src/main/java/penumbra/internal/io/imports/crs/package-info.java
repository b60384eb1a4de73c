/** Coordinate reference systems. The projection library is loaded only for a file that names a system. */
package penumbra.internal.io.imports.crs;
