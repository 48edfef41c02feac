package dev.tardif.web.ui.parts;

/** A table or chart. A {@link Card} that shows it offers to copy and download it. */
public interface Exportable {
    /** Returns the unit of its amounts, or nothing if it has none or names it itself. */
    String unit();

    /** Returns whether it can be saved as a picture. */
    boolean hasPicture();
}
