/**
 * The classic methods on a triangle. Each public class is one method. Those that use factors take the shared factor
 * selection, and differ in what they make of the fitted factors.
 */
package dev.tardif.chainladder;
