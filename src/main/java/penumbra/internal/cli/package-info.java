/** The command line: one class per command. It needs no display and loads no JavaFX. */
package penumbra.internal.cli;
