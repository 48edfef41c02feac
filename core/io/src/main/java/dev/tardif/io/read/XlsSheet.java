package dev.tardif.io.read;

import dev.tardif.api.Refusal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.poi.hssf.eventusermodel.FormatTrackingHSSFListener;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.FormulaError;

/** A sheet of an Excel 97 workbook, streamed record by record. */
final class XlsSheet implements Sheet {
    private final Globals workbook;
    private final BoundSheetRecord sheet;

    private XlsSheet(Globals workbook, BoundSheetRecord sheet) {
        this.workbook = workbook;
        this.sheet = sheet;
    }

    static Book open(byte[] bytes) {
        try {
            Globals workbook = new Globals(bytes);
            List<Sheet> sheets = new ArrayList<>();
            Set<String> hidden = new HashSet<>();
            for (BoundSheetRecord sheet : workbook.sheets) {
                sheets.add(new XlsSheet(workbook, sheet));
                if (sheet.isHidden() || sheet.isVeryHidden()) {
                    hidden.add(sheet.getSheetname());
                }
            }
            return new Book(sheets, hidden);
        } catch (IOException | RuntimeException malformed) {
            throw Book.damaged();
        }
    }

    @Override
    public void scan(Predicate<Row> visitor) {
        try (InputStream in = workbook.open()) {
            RecordFactoryInputStream records = new RecordFactoryInputStream(in, false);
            // The globals and each sheet run from a BOF to an EOF record, and a chart nests another such pair.
            int wanted = 1
                    + Arrays.asList(BoundSheetRecord.orderByBofPosition(workbook.sheets))
                            .indexOf(sheet);
            int part = -1;
            int depth = 0;
            Row row = new Row();
            for (var next = records.nextRecord(); next != null && part <= wanted; next = records.nextRecord()) {
                if (next instanceof BOFRecord) {
                    part += depth++ == 0 ? 1 : 0;
                } else if (next instanceof EOFRecord) {
                    depth--;
                } else if (part == wanted && depth == 1 && next instanceof CellValueRecordInterface cell) {
                    String text = text(cell, records);
                    if (!text.isEmpty() && !place(cell, text, row, visitor)) {
                        return;
                    }
                }
            }
            handOver(row, visitor);
        } catch (Refusal refusal) {
            throw refusal;
        } catch (IOException | RuntimeException malformed) {
            throw Book.damaged();
        }
    }

    @Override
    public String name() {
        return sheet.getSheetname();
    }

    private static boolean handOver(Row row, Predicate<Row> visitor) {
        return row.isBlank() || visitor.test(row);
    }

    /** Adds a cell, after handing over the row before if it starts a new one. Returns whether to go on. */
    private static boolean place(CellValueRecordInterface cell, String text, Row row, Predicate<Row> visitor) {
        int line = cell.getRow() + 1;
        if (line > row.line()) {
            if (!handOver(row, visitor)) {
                return false;
            }
            row.start(line);
        }
        if (line < row.line() || cell.getColumn() < row.size()) {
            throw Book.damaged();
        }
        row.put(cell.getColumn(), text);
        return true;
    }

    private String text(CellValueRecordInterface cell, RecordFactoryInputStream records) {
        if (cell instanceof NumberRecord number) {
            return workbook.number(cell, number.getValue());
        }
        if (cell instanceof LabelSSTRecord label) {
            return workbook.strings.getString(label.getSSTIndex()).getString();
        }
        if (cell instanceof LabelRecord label) {
            return label.getValue();
        }
        if (cell instanceof BoolErrRecord flag) {
            return flag.isBoolean()
                    ? String.valueOf(flag.getBooleanValue())
                    : FormulaError.forInt(flag.getErrorValue()).getString();
        }
        if (!(cell instanceof FormulaRecord formula)) {
            return "";
        }
        return switch (formula.getCachedResultType()) {
            case NUMERIC -> workbook.number(cell, formula.getValue());
            case BOOLEAN -> String.valueOf(formula.getCachedBooleanValue());
            case ERROR -> FormulaError.forInt(formula.getCachedErrorValue()).getString();
            default -> formula.hasCachedResultString() ? followingString(records) : "";
        };
    }

    /** A formula's text is in the next record, or in the one after the formula that it shares. */
    private static String followingString(RecordFactoryInputStream records) {
        for (int ahead = 0; ahead < 2; ahead++) {
            if (records.nextRecord() instanceof StringRecord string) {
                return string.getString();
            }
        }
        throw Book.damaged();
    }

    /** What all sheets share. */
    private static final class Globals {
        private final POIFSFileSystem files;
        private final List<BoundSheetRecord> sheets = new ArrayList<>();
        private final FormatTrackingHSSFListener formats = new FormatTrackingHSSFListener(unused -> {});
        private final Map<Integer, Boolean> dateFormats = new HashMap<>();
        private SSTRecord strings = new SSTRecord();
        private boolean from1904;

        Globals(byte[] bytes) throws IOException {
            files = new POIFSFileSystem(new ByteArrayInputStream(bytes));
            try (InputStream in = open()) {
                RecordFactoryInputStream records = new RecordFactoryInputStream(in, false);
                for (var next = records.nextRecord();
                        next != null && !(next instanceof EOFRecord);
                        next = records.nextRecord()) {
                    formats.processRecordInternally(next);
                    if (next instanceof BoundSheetRecord sheet) {
                        sheets.add(sheet);
                    } else if (next instanceof SSTRecord table) {
                        strings = table;
                    } else if (next instanceof DateWindow1904Record window) {
                        from1904 = window.getWindowing() == 1;
                    }
                }
            }
        }

        InputStream open() throws IOException {
            return files.createDocumentInputStream(HSSFWorkbook.getWorkbookDirEntryName(files.getRoot()));
        }

        String number(CellValueRecordInterface cell, double value) {
            boolean date = dateFormats.computeIfAbsent(
                    formats.getFormatIndex(cell), id -> TypedCell.isDateFormat(id, formats.getFormatString(id)));
            return TypedCell.text(value, date, from1904);
        }
    }
}
