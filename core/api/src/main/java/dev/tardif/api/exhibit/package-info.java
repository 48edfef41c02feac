/**
 * Tables and charts as data, so that any front end can draw them. An {@link dev.tardif.api.exhibit.Exhibit} is a title
 * over one {@link dev.tardif.api.exhibit.Content}: a table, a heat map, a chart or a tree. A number that is not finite
 * is shown as a blank.
 */
package dev.tardif.api.exhibit;
