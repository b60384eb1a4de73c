/**
 * Lessons as data: their file format, their typeset text, and the numbers and marks that a step asks the engine for.
 * Nothing here knows of a toolkit. A lesson file is untrusted text.
 */
package penumbra.internal.lessons;
