/** Images from files, as pixels that can be drawn at any size. */
package penumbra.internal.photo;
