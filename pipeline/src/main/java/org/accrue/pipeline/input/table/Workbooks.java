package org.accrue.pipeline.input.table;

import com.google.common.base.Strings;
import com.google.common.io.ByteStreams;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import org.accrue.fitter.runtime.LimitException;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.InputFile;
import org.accrue.pipeline.input.Limits;
import org.accrue.pipeline.input.Notice;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellType;

/** Reads xls and xlsx. No other class names Apache POI, so it loads only for a workbook. */
final class Workbooks {
  /** POI holds a whole workbook as objects, which take up to this many times its unpacked size. */
  private static final int HEAP_PER_BYTE = 30;

  /** Excel shows and compares numbers to 15 digits. */
  private static final MathContext PRECISION = new MathContext(15);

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
          "The file is damaged, or is an archive or document other than an Excel workbook.",
          "Unpack it, or save the table as xlsx or CSV.");
    }
  }

  private static void checkSize(InputFile file) throws IOException {
    long most = Runtime.getRuntime().maxMemory() / HEAP_PER_BYTE;
    long size = file.size();
    if (file.startsWith("PK")) {
      // Counted, since the sizes that an archive states can be false.
      try (InputStream packed = file.open();
          ZipArchiveInputStream zip = new ZipArchiveInputStream(packed, "UTF-8", true, true)) {
        ZipEntry entry = zip.getNextEntry();
        while (entry != null && size <= most) {
          CheckedInputStream content = new CheckedInputStream(zip, new CRC32());
          size += ByteStreams.exhaust(ByteStreams.limit(content, most));
          // The checksum can follow its entry. POI ignores it, and a changed digit is valid XML.
          ZipEntry next = size <= most ? zip.getNextEntry() : null;
          if (size <= most && entry.getCrc() != content.getChecksum().getValue()) {
            throw new ZipException("wrong checksum");
          }
          entry = next;
        }
      }
    }
    if (size > most) {
      throw new LimitException(
          file.name()
              + ": The workbook unpacks to over "
              + (most >> 20)
              + " MB, a thirtieth of the heap.",
          "Save the sheet as CSV, which needs far less. " + Limits.moreHeap(0));
    }
  }

  private static Grid grid(String file, Sheet sheet) {
    String source = file + ", sheet " + sheet.getSheetName();
    int width = 0;
    for (Row row : sheet) {
      for (Cell cell : row) {
        if (cell.getCellType() != CellType.BLANK) {
          width = Math.max(width, cell.getColumnIndex() + 1);
        }
      }
    }
    long area = (long) width * sheet.getPhysicalNumberOfRows();
    Limits.checkHeap(16 * area, source, "A sheet of " + area + " cells");
    List<String[]> rows = new ArrayList<>();
    for (Row row : sheet) {
      String[] cells = new String[width];
      Arrays.fill(cells, "");
      for (Cell cell : row) {
        if (cell.getColumnIndex() < width) {
          cells[cell.getColumnIndex()] = text(source, cell);
        }
      }
      while (rows.size() < row.getRowNum()) {
        rows.add(new String[0]);
      }
      rows.add(cells);
    }
    for (CellRangeAddress region : sheet.getMergedRegions()) {
      spread(region, rows);
    }
    Grid grid = new Grid(source, true);
    for (int row = 0; row < rows.size(); row++) {
      grid.add(row + 1, rows.get(row));
    }
    return grid;
  }

  /** Gives every cell of a merged region its value, unless it is a title or a note. */
  private static void spread(CellRangeAddress region, List<String[]> rows) {
    int left = region.getFirstColumn();
    if (region.getFirstRow() >= rows.size() || left >= rows.get(region.getFirstRow()).length) {
      return;
    }
    String[] top = rows.get(region.getFirstRow());
    if (region.getLastColumn() > left && Arrays.stream(top, 0, left).allMatch(String::isEmpty)) {
      return;
    }
    for (int row = region.getFirstRow(); row <= region.getLastRow() && row < rows.size(); row++) {
      String[] cells = rows.get(row);
      if (left < cells.length) {
        Arrays.fill(cells, left, Math.min(cells.length, region.getLastColumn() + 1), top[left]);
      }
    }
  }

  private static String text(String source, Cell cell) {
    CellType type = cell.getCellType();
    if (type == CellType.FORMULA) {
      type = cell.getCachedFormulaResultType();
      if (type == CellType.NUMERIC && cell instanceof XSSFCell xml && isNotWorkedOut(xml)) {
        throw new InputException(
            place(source, cell),
            "The formula has no saved value.",
            "Open the workbook in a spreadsheet program and save it again.");
      }
    }
    if (cell instanceof XSSFCell xml && hasLostItsText(xml)) {
      throw new InputException(
          place(source, cell),
          "The workbook is damaged, and lacks this cell's text.",
          "Export the table again, as xlsx or CSV.");
    }
    return switch (type) {
      case STRING -> cell.getStringCellValue();
      case BOOLEAN -> cell.getBooleanCellValue() ? "TRUE" : "FALSE";
      case ERROR -> FormulaError.forInt(cell.getErrorCellValue()).getString();
      case NUMERIC -> number(cell);
      default -> "";
    };
  }

  private static String place(String source, Cell cell) {
    return source + ", cell " + new CellReference(cell).formatAsString(false);
  }

  /** POI reads a number that is not in the table of shared texts as an empty cell. */
  private static boolean hasLostItsText(XSSFCell cell) {
    if (cell.getCTCell().getT() != STCellType.S || Strings.isNullOrEmpty(cell.getRawValue())) {
      return false;
    }
    try {
      cell.getSheet()
          .getWorkbook()
          .getSharedStringSource()
          .getItemAt(Integer.parseInt(cell.getRawValue()));
      return false;
    } catch (NumberFormatException | IndexOutOfBoundsException lost) {
      return true;
    }
  }

  /** Scripts save a formula with no value, or with 0 and a request to work it out on opening. */
  private static boolean isNotWorkedOut(XSSFCell cell) {
    String saved = cell.getRawValue();
    return saved == null
        || saved.isEmpty()
        || (cell.getNumericCellValue() == 0
            && cell.getSheet().getWorkbook().getForceFormulaRecalculation());
  }

  /** Returns the value and not its display, which may round 0.4 to 0; but 007 keeps its zeros. */
  private static String number(Cell cell) {
    if (DateUtil.isCellDateFormatted(cell)) {
      return cell.getLocalDateTimeCellValue().toLocalDate().toString();
    }
    String plain =
        new BigDecimal(cell.getNumericCellValue(), PRECISION).stripTrailingZeros().toPlainString();
    String format = cell.getCellStyle().getDataFormatString();
    if (format != null && format.matches("00+") && plain.matches("\\d+")) {
      return "0".repeat(Math.max(0, format.length() - plain.length())) + plain;
    }
    return plain;
  }

  static final class Format implements GridFormat {
    @Override
    public boolean recognises(InputFile file) {
      return file.startsWith("PK\3\4") || file.startsWith("\u00d0\u00cf\21\u00e0");
    }

    @Override
    public Map<String, Grid> read(InputFile file, Vocabulary vocabulary, Consumer<Notice> notices) {
      return Workbooks.read(file);
    }
  }
}
