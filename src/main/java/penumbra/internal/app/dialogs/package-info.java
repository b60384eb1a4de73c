/** The dialogs. */
package penumbra.internal.app.dialogs;
