/** The page on which a study is submitted, discussed, reviewed and approved. The services say who may take which step. */
package dev.tardif.web.ui.signoff;
