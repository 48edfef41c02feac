/** The audit log as a table, for a closing's history and for the administration. */
package dev.tardif.web.ui.audit;
