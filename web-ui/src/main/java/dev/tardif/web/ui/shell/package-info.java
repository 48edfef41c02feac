/**
 * The frame of every page. An {@link dev.tardif.web.ui.shell.AppPage} keeps its state in fields and draws itself from
 * them, so a change of language or unit loses nothing. A {@link dev.tardif.web.ui.shell.StudyPage} adds the study and
 * its tabs. Pages reach the services through the {@link dev.tardif.web.ui.shell.Workbench}, and one another by the
 * {@link dev.tardif.web.ui.shell.Addresses} alone.
 */
package dev.tardif.web.ui.shell;
