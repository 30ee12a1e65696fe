package org.accrue.pipeline;

import com.google.common.base.Splitter;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;

/** Makes workbooks for tests. */
public final class Spreadsheets {
  private Spreadsheets() {}

  /** Adds a sheet from comma-separated lines, with digits as numbers. */
  @CanIgnoreReturnValue
  public static Sheet sheet(Workbook workbook, String name, String... lines) {
    Sheet sheet = workbook.createSheet(name);
    for (String line : lines) {
      Row row = sheet.createRow(sheet.getPhysicalNumberOfRows());
      List<String> cells = Splitter.on(',').splitToList(line);
      for (int column = 0; column < cells.size(); column++) {
        if (cells.get(column).matches("\\d+")) {
          row.createCell(column).setCellValue(Double.parseDouble(cells.get(column)));
        } else if (!cells.get(column).isEmpty()) {
          row.createCell(column).setCellValue(cells.get(column));
        }
      }
    }
    return sheet;
  }

  public static byte[] bytes(Workbook workbook) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    workbook.write(bytes);
    return bytes.toByteArray();
  }
}
