package dev.tardif.io.report.workbook;

import dev.tardif.io.report.outline.Block;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** What a cell is for, which decides how it looks. Colours are 0xRRGGBB, and a white fill is none. */
enum Look {
    PLAIN(10, false, 0x17212f, 0xffffff),
    NOTE(10, false, 0x566476, 0xffffff),
    TITLE(14, true, 0x14233a, 0xffffff),
    HEADING(12, true, 0x1f5cad, 0xffffff),
    CAPTION(10, true, 0x17212f, 0xffffff),
    HEAD(10, true, 0xffffff, 0x14233a),
    TOTAL(10, true, 0x17212f, 0xedf2f8),
    INPUT(10, false, 0x0000ff, 0xfffbe6),
    EXCLUDED(10, false, 0xad2a22, 0xffffff),
    LINK(10, false, 0x1f5cad, 0xffffff),
    PASSED(10, false, 0x14694a, 0xffffff),
    WARNING(10, false, 0x855000, 0xffffff),
    FAILED(10, true, 0xad2a22, 0xffffff);

    private static final int WHITE = 0xffffff;

    private final int size;
    private final boolean bold;
    private final int colour;
    private final int fill;

    Look(int size, boolean bold, int colour, int fill) {
        this.size = size;
        this.bold = bold;
        this.colour = colour;
        this.fill = fill;
    }

    static Look of(Block.Tone tone) {
        return valueOf(tone.name());
    }

    XSSFCellStyle create(XSSFWorkbook workbook) {
        XSSFFont font = workbook.createFont();
        font.setFontHeightInPoints((short) size);
        font.setBold(bold);
        font.setStrikeout(this == EXCLUDED);
        font.setColor(colour(colour));
        XSSFCellStyle style = workbook.createCellStyle();
        style.setFont(font);
        style.setVerticalAlignment(this == HEAD ? VerticalAlignment.CENTER : VerticalAlignment.TOP);
        if (fill != WHITE) {
            style.setFillForegroundColor(colour(fill));
            style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
        }
        return style;
    }

    static XSSFColor colour(int rgb) {
        return new XSSFColor(new byte[] {(byte) (rgb >> 16), (byte) (rgb >> 8), (byte) rgb});
    }
}
