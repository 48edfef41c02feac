/** The pages of one closing: its studies, their total with diversification, and its history. */
package dev.tardif.web.ui.closing;
