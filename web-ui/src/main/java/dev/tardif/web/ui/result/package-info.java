/**
 * The result of any method. {@link dev.tardif.web.ui.result.ResultView} shows the answer and its warnings first, then
 * the exhibits by section. {@link dev.tardif.web.ui.result.ResultCharts} draws the parts that every result shares, for
 * one run or several.
 */
package dev.tardif.web.ui.result;
