/** The step of the build that compiles the page with TeaVM. None of it is in the jar or in a page. */
package penumbra.internal.web.build;
