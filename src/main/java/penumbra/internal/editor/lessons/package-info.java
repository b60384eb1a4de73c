/** Taking and writing lessons: the step on show, its motion, its live numbers and its exercise. */
package penumbra.internal.editor.lessons;
