/** The sentences in which an import tells what it assumed, left out and repaired. */
package penumbra.internal.io.imports.report;
