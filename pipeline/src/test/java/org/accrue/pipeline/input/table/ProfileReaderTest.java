package org.accrue.pipeline.input.table;

import static org.accrue.pipeline.Fixtures.file;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.InputFile;
import org.accrue.pipeline.input.Notice;
import org.accrue.pipeline.input.table.calls.Profiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProfileReaderTest {
  static final List<String> TIPS = List.of("A", "B", "C");
  static final String CLEAN = "[x, y] A=10 B=?1 C=00";

  private final TableOptions options = new TableOptions();
  private final List<Notice> notices = new ArrayList<>();

  static String describe(
      InputFile file, List<String> tips, TableOptions options, List<Notice> notices) {
    Profiles profiles = new ProfileReader(options, false, notices::add).read(List.of(file), tips);
    Profiles.Rows rows = profiles.tables().get(0);
    StringBuilder text = new StringBuilder(profiles.features().toString());
    for (int row = 0; row < rows.profiles().size(); row++) {
      text.append(' ').append(rows.ids().isEmpty() ? "" : rows.ids().get(row) + "=");
      text.append(rows.profiles().get(row).pattern());
    }
    return text.toString();
  }

  /** Lines are joined by ~, to keep each case on one line. */
  private String read(String table, List<String> tips) {
    return describe(file(table.replace('~', '\n')), tips, options, notices);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "."})
  void blanksInATableWithNoAbsenceMustBeExplained(String blank) {
    String table = "id,x,y~A,1,_~B,?,1~C,_,_".replace("_", blank);
    assertThatThrownBy(() -> read(table, TIPS))
        .hasMessageContainingAll("line 2", "--absent '" + blank + "'");
    options.absent(List.of(blank));
    assertThat(read(table, TIPS)).isEqualTo(CLEAN);
    options.absent(List.of()).missing(List.of(blank));
    assertThat(read(table, TIPS)).isEqualTo("[x, y] A=1? B=?1 C=??");
  }

  @Test
  void soMustBlanksBesideMutations() {
    options.present(List.of("*"));
    assertThatThrownBy(() -> read("id,x,y~A,S315T,~B,?,D94G~C,,", TIPS))
        .hasMessageContaining("--absent ''");
  }

  @Test
  void aFirstRowOfUnexplainedValuesIsNoHeader() {
    assertThatThrownBy(() -> read("2,2,0~1,0,0~1,1,0~0,0,1", List.of()))
        .hasMessageContainingAll("line 1", "'2'", "--missing");
  }

  @Test
  void aRowForEachSampleAndFeatureIsRefused() {
    assertThatThrownBy(() -> read("id,drug,call~A,x,1~A,y,0~B,x,0~B,y,1", List.of()))
        .hasMessageContaining("--layout long");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,x,y~A,1,0~B,?,1~C,0,0",
        "id, x, y~A, 1, 0~B, ?, \"1\"~C,\u00a00 , 0",
        "id|x|y~A|1|0~B|?|1~C|0|0",
        "id   x  y~A \t 1  0 ~  B ?  1~C 0 0",
        "\"x\" \"y\"~\"A\" 1 0~\"B\" NA 1~\"C\" 0 0",
        "x\ty~A\t1\t0~B\t\t1~C\t0\t0",
        "id;x;y~A;1,0;0,0~B;;1,0~C;0,0;0,0",
        "sep=;~id;x;y~A;1;0~B;?;1~C;0;0",
        "id,x,y~A,1.000e+00,0.000e+00~B,nan,1~C,0,0",
        "id,x,y~A,1,0,~B,?,1,~C,0,0,",
        "id,x,y,~A,1,0~B,?,1~C,0,0",
        "# made on Monday, by hand~#id,x,y~A,1,0~# check, please~B,?,1~C,0,0",
        "Table 1 Calls of the isolates~id x y~A 1 0~B ? 1~C 0 0",
        "Exported,2024-01-05~~id,x,y~A,1,0~B,?,1~~C,0,0~~Source: the lab",
        ",Drugs,~id,x,y~A,1,0~B,?,1~C,0,0~,,~ND: not done,,",
        "id,x,y~A,1,0~B,?,1~C,0,0~Total,1,1",
        "id,x,y~A,1,0~id,x,y~B,?,1~C,0,0",
        ",,,~,id,x,y~,A,1,0~,B,?,1~,C,0,0",
        ",id,x,y~0,A,1,0~1,B,?,1~2,C,0,0",
        "id,note,x,y~A,\"two~lines, 1\",1,0~B,5\" disk,?,1~C,,0,0",
        "id\tplace\tx\ty~A\tSeoul, 1, 0, 1\t1\t0~B\tSeoul, 1, 0, 1\t?\t1~C\tSeoul, 1, 0, 1\t0\t0",
        "id,x,y~=\"A\",+,\u2212~B,ND,+~C,-,-",
        "id,x,y,age~A,1,0,10~B,?,1,11~C,0,0,10",
      })
  void anOrdinaryTableReadsAsACleanOneWithATreeAndWithout(String table) {
    assertThat(read(table, TIPS)).isEqualTo(CLEAN);
    assertThat(read(table, List.of())).isEqualTo(CLEAN);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "gene,A,B,C~x,1,?,0~y,0,1,0",
        "A B C~x 1 ? 0~y 0 1 0",
        "Table 2~gene,product,A,B,C~x,kinase,1,?,0~y,pump,0,1,0",
      })
  void aTreeShowsThatTipsAreInColumns(String table) {
    assertThat(read(table, TIPS)).isEqualTo(CLEAN);
  }

  @Test
  void withoutATreeATransposedTableNeedsTheOption() {
    String table = "Gene,A,B,C~x,1,?,0~y,0,1,0";
    assertThatThrownBy(() -> read(table, List.of())).hasMessageContaining("--transpose");
    options.transpose(true);
    assertThat(read(table, List.of())).isEqualTo(CLEAN);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          id,x,y~A,1,0~B,?,1,1~C,0,0            | line 3: The row has 4 cells
          id,x~A,1,0~B,?,1~C,0,0                | line 2: The row has 3 cells
          id,x,y~A,1,0~B,?,1~C                  | line 4: The row has 1 cell
          id,x,~A,1,0~B,?,1~C,0,0               | Column 3 holds calls, but has no name
          id,x,x~A,1,0~B,?,1~C,0,0              | Two features are called 'x'
          id,x,y~A,1,0~B,"?,1~C,0,0             | line 3: A quoted cell is never closed
          id,x,strand~A,1,+~B,-,-~C,0,+         | line 3, column x: '-' could mean
          id,x,y~A,O,0~B,1,1~C,0,0              | line 2, column x: 'O'
          A,O,0,1~B,1,1,1~C,0,0,1               | line 1, column 2: 'O'
          gene,A,B,C~x,1,?,0~y,0,I,0            | line 3, column B: 'I'
          id,state~A,101~B,11~C,001             | line 3, column state: '11' has a length of 2
          id,state,typed~A,101,yes~B,011,no~C,001,no | --features
          id,x~A,Y~B,N~C,N                      | --present
          one,two,x~A,B,1~B,C,0~C,A,1           | --id-column
          id,A,B~A,1,0~B,0,1                    | --transpose
          id,x,y                                | no rows of data
          `((A,B),C);`                          | not a table
          """)
  void refuses(String table, String cause) {
    assertThatThrownBy(() -> read(table, TIPS))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void theFirstRowOfATableWithoutAHeaderIsNotLost() {
    assertThat(read("Z,1,0~A,?,1~B,0,0", TIPS)).isEqualTo("[feature1, feature2] Z=10 A=?1 B=00");
    assertThat(read("1,0~?,1~0,0", List.of())).isEqualTo("[feature1, feature2] 10 ?1 00");
    assertThat(read("10~?1~00", List.of())).isEqualTo("[feature1, feature2] 10 ?1 00");
  }

  @Test
  void featuresMayBeNamedLikeValues() {
    assertThat(read(",0,1~A,1,0~B,?,1~C,0,0", TIPS)).isEqualTo("[0, 1] A=10 B=?1 C=00");
    assertThat(read("HA,NA,M~1,0,1~0,0,1", List.of())).isEqualTo("[HA, NA, M] 101 001");
  }

  @Test
  void rowNumbersDoNotPassForNumberedTips() {
    assertThat(read(",tip,x~1,3,1~2,1,0~3,9,0", List.of("1", "2", "3")))
        .isEqualTo("[x] 3=1 1=0 9=0");
  }

  @Test
  void aStarIsEveryOtherValueAndTheUsersValuesComeFirst() {
    options.present(List.of("*")).absent(List.of(".", "")).missing(List.of("2"));
    String table = "id,x,y~A,S315T,.~B,2.0,c-15t~C,,.";
    assertThat(read(table, TIPS)).isEqualTo(CLEAN);
    assertThat(read(table, List.of())).isEqualTo(CLEAN);
    options.missing(List.of("."));
    assertThatThrownBy(() -> read(table, TIPS)).hasMessageContaining("both --absent and --missing");
  }

  @Test
  void yearsAreNotStringsOfCallsWhenTwoIsUnknown() {
    options.missing(List.of("2"));
    assertThat(read("id,year,x,y~A,2020,1,0~B,2021,2,1~C,2012,0,0", TIPS)).isEqualTo(CLEAN);
  }

  @Test
  void aColumnThatIsMostlyDashesIsSkippedWithAWarning() {
    assertThat(read("id,x,y~A,1,-~B,0,-~C,0,1", TIPS)).startsWith("[x]");
    assertThat(notices)
        .anyMatch(notice -> notice.isWarning() && notice.text().contains("Skipped y"));
  }

  @Test
  void featuresAreChosenByNameNumberAndRangeInTheOrderGiven() {
    String table = "id,w,x,\"y, z\",last~A,1,0,0,1~B,1,1,0,0";
    options.features(List.of("LAST,2-3", "y, z"));
    assertThat(read(table, TIPS)).isEqualTo("[last, w, x, y, z] A=1100 B=0110");
    for (String wrong : List.of("1-2", "2-9", "3-2", "nothing", "w,2")) {
      options.features(List.of(wrong));
      assertThatThrownBy(() -> read(table, TIPS)).hasMessageContaining("--features");
    }
  }

  @Test
  void namesGoToTheChosenFeaturesOrToAllTheColumns() {
    String table = "1,0,0~1,1,0";
    options.features(List.of("2-3")).featureNames(List.of("p", "q"));
    assertThat(read(table, List.of())).startsWith("[p, q]");
    options.features(List.of("r", "2")).featureNames(List.of("p", "q", "r"));
    assertThat(read(table, List.of())).isEqualTo("[r, q] 00 01");
    options.features(List.of("3,2,1"));
    assertThatThrownBy(() -> read(table, List.of())).hasMessageContaining("order");
    options.features(List.of()).featureNames(List.of("p"));
    assertThatThrownBy(() -> read(table, List.of())).hasMessageContaining("1 name for 3 features");
  }
}
