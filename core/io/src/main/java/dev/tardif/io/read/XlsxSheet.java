package dev.tardif.io.read;

import dev.tardif.api.Refusal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** A sheet of an .xlsx workbook, streamed. A formula gives the value that was saved with it. */
final class XlsxSheet implements Sheet {
    private final org.dhatim.fastexcel.reader.Sheet sheet;
    private final boolean from1904;
    private final Map<Integer, Boolean> dateFormats = new HashMap<>();

    private XlsxSheet(org.dhatim.fastexcel.reader.Sheet sheet, boolean from1904) {
        this.sheet = sheet;
        this.from1904 = from1904;
    }

    static Book open(byte[] bytes) throws IOException {
        // The workbook is in memory, and so holds nothing that needs closing.
        ReadableWorkbook workbook =
                new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, false));
        List<Sheet> sheets = new ArrayList<>();
        Set<String> hidden = new HashSet<>();
        workbook.getSheets().forEach(sheet -> {
            sheets.add(new XlsxSheet(sheet, workbook.isDate1904()));
            if (sheet.getVisibility() != SheetVisibility.VISIBLE) {
                hidden.add(sheet.getName());
            }
        });
        return new Book(sheets, hidden);
    }

    @Override
    public void scan(Predicate<Row> visitor) {
        Row row = new Row();
        try (var rows = sheet.openStream()) {
            for (var each = rows.iterator(); each.hasNext(); ) {
                var cells = each.next();
                row.start(Math.max(cells.getRowNum(), row.line() + 1));
                if (cells.getCellCount() > Limits.COLUMNS) {
                    throw Limits.columns(row.line());
                }
                for (int column = 0; column < cells.getCellCount(); column++) {
                    Cell cell = cells.getCell(column);
                    if (cell != null && cell.getType() != CellType.EMPTY) {
                        row.put(column, text(cell));
                    }
                }
                if (!row.isBlank() && !visitor.test(row)) {
                    return;
                }
            }
        } catch (Refusal refusal) {
            throw refusal;
        } catch (IOException | RuntimeException malformed) {
            throw Book.damaged();
        }
    }

    @Override
    public String name() {
        return sheet.getName();
    }

    private String text(Cell cell) {
        Object value = cell.getValue();
        if (value instanceof BigDecimal number) {
            Integer format = cell.getDataFormatId();
            boolean date = format != null
                    && dateFormats.computeIfAbsent(
                            format, id -> TypedCell.isDateFormat(id, cell.getDataFormatString()));
            return TypedCell.text(number.doubleValue(), date, from1904);
        }
        if (value != null) {
            return value.toString();
        }
        if (cell.getRawValue() != null && !cell.getRawValue().isEmpty()) {
            return cell.getRawValue();
        }
        // A formula that was never calculated must not pass for an empty cell.
        return cell.getFormula() == null ? "" : "=" + cell.getFormula();
    }
}
