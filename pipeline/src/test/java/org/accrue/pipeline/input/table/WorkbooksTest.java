package org.accrue.pipeline.input.table;

import static org.accrue.pipeline.input.table.ProfileReaderTest.CLEAN;
import static org.accrue.pipeline.input.table.ProfileReaderTest.TIPS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.accrue.pipeline.Fixtures;
import org.accrue.pipeline.Spreadsheets;
import org.accrue.pipeline.input.InputException;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbooksTest {
  private final TableOptions options = new TableOptions();

  private String read(Workbook workbook, List<String> tips) throws IOException {
    return ProfileReaderTest.describe(
        Fixtures.file(Spreadsheets.bytes(workbook)), tips, options, new ArrayList<>());
  }

  private static CellStyle format(Workbook workbook, String format) {
    CellStyle style = workbook.createCellStyle();
    style.setDataFormat(workbook.createDataFormat().getFormat(format));
    return style;
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void readsNumbersBooleansErrorsFormulasAndMergedCells(boolean xlsx) throws IOException {
    try (Workbook workbook = WorkbookFactory.create(xlsx)) {
      Sheet sheet =
          Spreadsheets.sheet(workbook, "calls", "Table 1", "id,x,y", "A,,0", "B,,", "C,0,");
      sheet.addMergedRegion(new CellRangeAddress(0, 0, 0, 2));
      sheet.getRow(2).createCell(1).setCellValue(true);
      sheet.getRow(3).createCell(1).setCellErrorValue(FormulaError.NA.getCode());
      sheet.getRow(3).createCell(2).setCellFormula("3-2");
      sheet.addMergedRegion(new CellRangeAddress(4, 4, 1, 2));
      workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
      assertThat(read(workbook, TIPS)).isEqualTo(CLEAN);
    }
  }

  @Test
  void anIdKeepsItsZerosAndAllItsDigitsButACallIsNotRounded() throws IOException {
    try (Workbook workbook = WorkbookFactory.create(false)) {
      Sheet sheet = Spreadsheets.sheet(workbook, "calls", "id,x", "7,1", "123456789012,0");
      sheet.getRow(1).getCell(0).setCellStyle(format(workbook, "000"));
      List<String> tips = List.of("007", "123456789012");
      assertThat(read(workbook, tips)).isEqualTo("[x] 007=1 123456789012=0");
      sheet.getRow(2).getCell(1).setCellValue(0.4);
      sheet.getRow(2).getCell(1).setCellStyle(format(workbook, "0"));
      assertThatThrownBy(() -> read(workbook, tips))
          .hasMessageContaining("sheet calls, row 3, column x: '0.4'");
    }
  }

  @Test
  void aFormulaWithNoSavedValueIsNotZero() throws IOException {
    try (Workbook workbook = WorkbookFactory.create(true)) {
      Spreadsheets.sheet(workbook, "calls", "id,x", "A,1", "B,")
          .getRow(2)
          .createCell(1)
          .setCellFormula("3-2");
      assertThatThrownBy(() -> read(workbook, TIPS)).hasMessageContaining("cell B3");
      workbook.getSheetAt(0).getRow(2).getCell(1).setCellValue(0);
      workbook.setForceFormulaRecalculation(true);
      assertThatThrownBy(() -> read(workbook, TIPS)).hasMessageContaining("cell B3");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"99", "-1", "x"})
  void aCellWhoseTextIsLostIsNotUnknown(String index) throws IOException {
    try (Workbook workbook = WorkbookFactory.create(true)) {
      Sheet sheet = Spreadsheets.sheet(workbook, "calls", "id,x,y", "A,1,0", "B,,1", "C,0,0");
      XSSFCell cell = (XSSFCell) sheet.getRow(2).createCell(1);
      cell.setCellValue("");
      assertThat(read(workbook, TIPS)).isEqualTo(CLEAN);
      cell.getCTCell().setV(index);
      assertThatThrownBy(() -> read(workbook, TIPS)).hasMessageContainingAll("cell B3", "damaged");
    }
  }

  @Test
  void aDamagedXlsxIsNeverMisread() throws IOException {
    try (Workbook workbook = WorkbookFactory.create(true)) {
      Spreadsheets.sheet(workbook, "calls", "id,x,y", "A,1,0", "B,,1", "C,0,0");
      byte[] bytes = Spreadsheets.bytes(workbook);
      int sheet =
          new String(bytes, StandardCharsets.ISO_8859_1).indexOf("xl/worksheets/sheet1.xml");
      for (int bit = 8 * (sheet + 200); bit < 8 * (sheet + 280); bit++) {
        byte[] damaged = bytes.clone();
        damaged[bit / 8] ^= (byte) (1 << bit % 8);
        String outcome;
        try {
          outcome =
              ProfileReaderTest.describe(Fixtures.file(damaged), TIPS, options, new ArrayList<>());
        } catch (InputException e) {
          outcome = e.getMessage();
        }
        assertThat(outcome).matches(text -> text.equals(CLEAN) || text.contains("damaged"));
      }
    }
  }

  @Test
  void aSheetIsChosenOnlyWhenNoOtherCouldBeMeant() throws IOException {
    try (Workbook workbook = WorkbookFactory.create(false)) {
      Spreadsheets.sheet(workbook, "notes", "Made by hand");
      Spreadsheets.sheet(workbook, "calls", "id,x,y", "A,1,0", "B,,1", "C,0,0");
      assertThat(read(workbook, TIPS)).isEqualTo(CLEAN);
      Spreadsheets.sheet(workbook, "old", "id,z", "A,1", "B,0");
      assertThatThrownBy(() -> read(workbook, TIPS))
          .hasMessageContainingAll("--sheet", "notes, calls, old");
      options.sheet("Calls");
      assertThat(read(workbook, TIPS)).isEqualTo(CLEAN);
      options.sheet("3");
      assertThat(read(workbook, TIPS)).startsWith("[z]");
    }
  }
}
