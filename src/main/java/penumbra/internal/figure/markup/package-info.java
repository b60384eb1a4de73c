/** The parsers of text with formulas, and of the formulas. They need no fonts and no toolkit. */
package penumbra.internal.figure.markup;
