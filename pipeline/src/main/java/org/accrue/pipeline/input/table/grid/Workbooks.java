package org.accrue.pipeline.input.table.grid;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.accrue.fitter.runtime.LimitException;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.InputFile;
import org.accrue.pipeline.input.Limits;
import org.accrue.pipeline.input.Notice;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;

/** Reads xls, through Apache POI, which loads only for a workbook. */
final class Workbooks {
  /** POI holds a whole workbook as objects, which take up to this many times its unpacked size. */
  private static final int HEAP_PER_BYTE = 30;

  private Workbooks() {}

  /** Returns every sheet by its name, in order. */
  static Map<String, Grid> read(InputFile file) {
    try {
      checkSize(file);
      try (Workbook workbook = WorkbookFactory.create(file.open())) {
        Map<String, Grid> sheets = new LinkedHashMap<>();
        for (Sheet sheet : workbook) {
          sheets.put(sheet.getSheetName(), grid(file.name(), sheet));
        }
        return sheets;
      }
    } catch (InputException | LimitException e) {
      throw e;
    } catch (EncryptedDocumentException e) {
      throw new InputException(file.name(), "The workbook has a password.", "Save it without one.");
    } catch (IOException | RuntimeException e) {
      // POI meets damage with exceptions of every kind.
      throw new InputException(
          file.name(),
          "The file is damaged, or is an Office document other than an Excel workbook of 1997 or later.",
          "Save the table as xlsx or CSV.");
    }
  }

  private static void checkSize(InputFile file) {
    long most = Runtime.getRuntime().maxMemory() / HEAP_PER_BYTE;
    if (file.size() > most) {
      throw new LimitException(
          file.name() + ": The workbook has over " + (most >> 20) + " MB, a thirtieth of the heap.",
          "Save the sheet as CSV, which needs far less. " + Limits.moreHeap(0));
    }
  }

  private static Grid grid(String file, Sheet sheet) {
    SheetCells sheetCells = new SheetCells(file, sheet.getSheetName());
    for (Row row : sheet) {
      for (Cell cell : row) {
        sheetCells.set(cell.getRowIndex(), cell.getColumnIndex(), text(cell));
      }
    }
    sheet.getMergedRegions().forEach(sheetCells::merge);
    return sheetCells.grid();
  }

  private static String text(Cell cell) {
    CellType type = cell.getCellType();
    if (type == CellType.FORMULA) {
      type = cell.getCachedFormulaResultType();
    }
    return switch (type) {
      case STRING -> cell.getStringCellValue();
      case BOOLEAN -> cell.getBooleanCellValue() ? "TRUE" : "FALSE";
      case ERROR -> FormulaError.forInt(cell.getErrorCellValue()).getString();
      case NUMERIC ->
          DateUtil.isCellDateFormatted(cell)
              ? cell.getLocalDateTimeCellValue().toLocalDate().toString()
              : SheetCells.number(
                  cell.getNumericCellValue(), cell.getCellStyle().getDataFormatString());
      default -> "";
    };
  }

  static final class Format implements GridFormat {
    @Override
    public boolean recognises(InputFile file) {
      return file.startsWith("\u00d0\u00cf\21\u00e0");
    }

    @Override
    public Map<String, Grid> read(
        InputFile file, Predicate<String> isValue, Consumer<Notice> notices) {
      return Workbooks.read(file);
    }
  }
}
