/**
 * What takes the place, in a browser, of the few methods and classes that cannot run there. The desktop never sees them.
 * To add one, write a static method in {@code LibraryGaps} or {@code PlatformSeams}, and mark what it {@code Replaces}.
 */
package penumbra.internal.web.standins;
