package dev.tardif.web.boot;

import com.vaadin.flow.component.page.AppShellConfigurator;
import com.vaadin.flow.component.page.Push;

/** Lets the server send a run's progress to the page. */
@Push
public class AppShell implements AppShellConfigurator {}
