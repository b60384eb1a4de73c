/** A lesson in a page: the step’s text, its motion, its exercise, and handing in. */
package penumbra.internal.web.lessons;
