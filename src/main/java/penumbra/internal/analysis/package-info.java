/**
 * Everything that the pictures show of a scene, computed on demand and kept between edits. Each part comes as a {@link
 * penumbra.internal.analysis.Result}. Nothing here draws.
 */
package penumbra.internal.analysis;
