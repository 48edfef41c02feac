/**
 * What the methods on a pyramid share. {@link dev.tardif.numerics.pyramid.Pyramids} starts their result, {@link
 * dev.tardif.numerics.pyramid.PyramidExhibits} draws the data and the split of the reserve, and {@link
 * dev.tardif.numerics.pyramid.Recourse} shows an economic PSNEM net of recourse.
 */
package dev.tardif.numerics.pyramid;
