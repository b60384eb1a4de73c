/** The shell of a live web page. It runs only in a browser, compiled with TeaVM, and holds no logic that the editor could. */
package penumbra.internal.web;
