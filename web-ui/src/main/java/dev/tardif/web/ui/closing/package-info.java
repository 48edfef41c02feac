/** The page of one closing: its studies. */
package dev.tardif.web.ui.closing;
