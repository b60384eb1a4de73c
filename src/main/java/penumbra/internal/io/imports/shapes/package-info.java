/** What the readers find in a file, before anything is chosen, projected or repaired. */
package penumbra.internal.io.imports.shapes;
