/** The normal distribution's functions, and the paper's stacks of disks and polygons that approximate it. */
package penumbra.internal.gaussian;
