/** The readers of WKT, GeoJSON, Shapefile and OSM XML, whose shapes are polygons and lines with tags. */
package penumbra.internal.io.imports.maps;
