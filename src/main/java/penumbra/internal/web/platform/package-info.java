/** Threads, fonts, formulas, storage and a canvas, as a browser has them. */
package penumbra.internal.web.platform;
