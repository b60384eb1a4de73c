/**
 * The window, and the only part of the program that sees JavaFX. Data flows one way: a gesture makes a new scene, which
 * is analysed and drawn off the UI thread, and only finished pixels and numbers come back.
 */
package penumbra.internal.app;
