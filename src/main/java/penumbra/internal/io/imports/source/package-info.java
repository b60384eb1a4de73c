/** From a file to bytes, text and XML: archives, encodings, and the names of formats that do not open. */
package penumbra.internal.io.imports.source;
