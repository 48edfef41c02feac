package dev.tardif.web.ui.form;

/**
 * A link ratio that is left out by name.
 *
 * @param development counted from 1, as it is written
 */
public record Exclusion(String origin, String development, String reason) {
    /** The name of the parameter that lists them, after the prefix of its factor selection. */
    public static final String PARAMETER = "exclude";

    public static Exclusion parse(String item) {
        String[] parts = item.split(":", 3);
        return new Exclusion(
                parts[0].strip(), parts.length > 1 ? parts[1].strip() : "", parts.length > 2 ? parts[2].strip() : "");
    }

    public boolean isAt(Exclusion other) {
        return origin.equalsIgnoreCase(other.origin) && development.equals(other.development);
    }

    public Exclusion because(String why) {
        return new Exclusion(origin, development, why.strip());
    }

    /** Returns the ratio's row and column, such as "2004 · 1–2". */
    public String place() {
        boolean counted = development.matches("\\d{1,4}");
        return origin + " · " + development + (counted ? "–" + (Integer.parseInt(development) + 1) : "");
    }

    public String written() {
        return origin + ":" + development + (reason.isEmpty() ? "" : ":" + reason);
    }
}
