/** The readers of tables, and of the plain lists of points in which geometers keep polygons. */
package penumbra.internal.io.imports.lists;
