/** The shell of a live web page. It runs only in a browser, compiled with TeaVM, and holds no logic that the editor could. A variable in a {@code JSBody} needs a long name, as TeaVM shortens the parameters’ to single letters. */
package penumbra.internal.web;
