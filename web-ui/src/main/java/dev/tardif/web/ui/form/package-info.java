/**
 * Forms drawn from declared parameters, so that no page knows a method. A {@link dev.tardif.web.ui.form.ParameterForm}
 * holds one {@link dev.tardif.web.ui.form.ParameterField} a parameter, and gives back settings as the command line
 * writes them. {@link dev.tardif.web.ui.form.Typing} bridges those and the way people write numbers.
 */
package dev.tardif.web.ui.form;
