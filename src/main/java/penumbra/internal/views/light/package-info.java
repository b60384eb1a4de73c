/** The picture of the light in the dual, as pixels and as outlines. */
package penumbra.internal.views.light;
