/**
 * From a file's shapes to a scene: which shapes count, where they lie in the plane, which are the room, solids and walls, and
 * where p and q start.
 */
package penumbra.internal.io.imports.meaning;
