package dev.tardif.web.ui.shell;

/** Where pages are, from the root of the site. Those of a study are given by its {@link StudyTab}. */
public final class Addresses {
    public static final String HOME = "";
    public static final String ADMINISTRATION = "admin";
    public static final String ACCOUNT = "account";

    private Addresses() {}

    public static String closing(long id) {
        return "closings/" + id;
    }
}
