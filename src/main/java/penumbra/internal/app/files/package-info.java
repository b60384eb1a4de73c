/** What the window keeps on disk: the settings, and the files and recovery copies of scenes and lessons. */
package penumbra.internal.app.files;
