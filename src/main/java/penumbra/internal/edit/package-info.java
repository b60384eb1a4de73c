/** Edits of a scene, and finding what is near a point. Everything here is a pure function, free of any toolkit. */
package penumbra.internal.edit;
