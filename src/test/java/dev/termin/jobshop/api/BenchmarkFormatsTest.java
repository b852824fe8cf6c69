package dev.termin.jobshop.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.termin.files.UnreadableFileException;
import dev.termin.files.Upload;
import dev.termin.jobshop.api.file.FjspFormat;
import dev.termin.jobshop.api.file.JsplibFormat;
import dev.termin.jobshop.api.file.TaillardFormat;
import dev.termin.jobshop.api.request.JobShopRequest;
import dev.termin.jobshop.api.request.ShopAlternative;
import dev.termin.jobshop.api.request.ShopMachine;
import dev.termin.jobshop.api.request.ShopOperation;
import dev.termin.jobshop.api.request.ShopOrder;
import dev.termin.web.request.FileFormat;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BenchmarkFormatsTest {
  private static final List<FileFormat<JobShopRequest>> FORMATS =
      List.of(new JsplibFormat(), new TaillardFormat(), new FjspFormat());

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      2 2/0 3 1 4/1 5 0 6                                                         | UTF-8        | 0
      \uFEFF2 2/0\t3\u00A01 4 # first//1 5 0 6/\032                               | UTF-8        | 0
      +++/instance x1/2 by 2, café/+++/2 2/0 3 1 4/1 5 0 6/+++                    | windows-1252 | 0
      2 2/0 3 1 4/1 5 0 6                                                         | UTF-16       | 0
      2 2/1 3 2 4/2 5 1 6                                                         | UTF-16LE     | 1
      2 2/3 4/5 6/1 2/2 1                                                         | UTF-8        | 1
      2 2/3 4/5 6/0 1/1 0                                                         | UTF-8        | 0
      Nb of jobs, Nb of Machines/2 2 840 398 11 9/Times/3 4/5 6/Machines/1 2/2 1  | UTF-8        | 1
      """)
  void readsTheSameShopHoweverItIsSaved(String lines, String charset, int firstMachine) {
    JobShopRequest request = read(lines, Charset.forName(charset));

    String a = "M" + firstMachine;
    String b = "M" + (firstMachine + 1);
    assertThat(request.machines()).extracting(ShopMachine::id).containsExactly(a, b);
    assertThat(request.orders())
        .containsExactly(
            ShopOrder.of("J1", List.of(ShopOperation.of(a, 3), ShopOperation.of(b, 4))),
            ShopOrder.of("J2", List.of(ShopOperation.of(b, 5), ShopOperation.of(a, 6))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      2 2/0 3 1 4                     | Line 1: This header calls for 2 rows
      2 2/0 3 1 4/1 5 0 6/2 2         | Line 4: The header in line 1
      2 2/0 3 1/1 5 0 6               | Line 2: Expected 4 numbers
      2 2/0 3 1 4//2 5 0 6            | Line 4: A machine must be a whole number from 0 to 1
      2 2/0 3 1 4,5/1 5 0 6           | Line 2: '4,5' is not a number
      2 2/3 -4/5 6/1 2/2 1            | Line 2: A duration must be
      1e9 2/0 3 1 4                   | Line 1: The number of orders
      2 2 1                           | Line 1: No order follows
      2 2 1/1 1 1 5                   | Line 2: It ends too soon. Missing: the number of operations of order 2
      1 2 1/2 1 1 5/1 2               | Line 3: It ends too soon. Missing: a duration
      1 2 1/1 1 1 5/1 1 2 5           | Line 3: The last of the header's 1 orders
      1 2 1/1 3 1 5 2 5               | Line 2: An operation's number of machines must be a whole number from 1 to 2
      2 2 1/1 1 0 5/1 1 2 5           | Line 3: A machine must be a whole number from 0 to 1
      2 2 1/1 1 2 5/1 1 0 5           | Line 3: A machine must be a whole number from 1 to 2
      1 2 1/1 2 1 5 1 6               | Line 2: An operation names machine 1 twice
      1 2 1/1 1 1 -5                  | Line 2: A duration must be
      1 999999 1/1 1 1 5              | Line 1: This header has 999999 machines
      3 3/1 1 1 5/1 1 2 x             | Line 3: 'x' is not a number
      """)
  void namesTheLineOfAFault(String lines, String message) {
    assertThatExceptionOfType(UnreadableFileException.class)
        .isThrownBy(() -> read(lines, StandardCharsets.UTF_8))
        .withMessageStartingWith(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      2 2 1.33/2 2 1 3 2 4 1 2 5/1 1 1 6             | 1
      2 2/2 2 1 3 2 4 1 2 5/1 1 1 6                  | 1
      2 2/2 2 0 3 1 4 1 1 5/1 1 0 6                  | 0
      2 2/2 2 1 3/2 4 1 2 5/1 1 1 6                  | 1
      2 2/2 2/1 3 2 4/1 2 5/1 1 1 6                  | 1
      2 2/2 2 1 3 2/4 1 2 5 1/1 1 6                  | 1
      two orders/2\t2\t1/2 2 1 3 2 4 1 2 5 1 1 1 6   | 1
      """)
  void readsTheSameFlexibleShopHoweverItsRowsWrap(String lines, int firstMachine) {
    JobShopRequest request = read(lines, StandardCharsets.UTF_8);

    String a = "M" + firstMachine;
    String b = "M" + (firstMachine + 1);
    var either = List.of(ShopAlternative.on(a, 3.0), ShopAlternative.on(b, 4.0));
    assertThat(request.machines()).extracting(ShopMachine::id).containsExactly(a, b);
    assertThat(request.orders())
        .containsExactly(
            ShopOrder.of("J1", List.of(ShopOperation.onOneOf(either), ShopOperation.of(b, 5))),
            ShopOrder.of("J2", List.of(ShopOperation.of(a, 6))));
  }

  @Test
  void takesTheChoiceThatNeedsNoTime() {
    assertThat(read("1 2/1 2 1 3 2 0", StandardCharsets.UTF_8).orders())
        .containsExactly(ShopOrder.of("J1", List.of(ShopOperation.of("M2", 0))));
  }

  @ParameterizedTest
  @CsvSource({
    "2 2/1 1 2 5/1 1 2 7, jsplib fjsp",
    "2 2/1 1 2 5/2 4 1 7, jsplib",
    "2 2/1 1/2 5/1 2/2 1, taillard",
    "2 2 9/3 4/5 6/1 2/2 1, taillard"
  })
  void leavesAFileOpenOnlyIfItHasTwoReadings(String lines, String formats) {
    assertThat(fitting(upload(lines, StandardCharsets.UTF_8)))
        .extracting(FileFormat::name)
        .containsExactly(formats.split(" ", -1));
  }

  private static Upload upload(String lines, Charset charset) {
    return new Upload(lines.replace("/", "\r\n").getBytes(charset));
  }

  private static List<FileFormat<JobShopRequest>> fitting(Upload file) {
    return FORMATS.stream().filter(format -> format.recognises(file)).toList();
  }

  private static JobShopRequest read(String lines, Charset charset) {
    Upload file = upload(lines, charset);
    var fitting = fitting(file);
    assertThat(fitting).hasSize(1);
    return fitting.get(0).read(file);
  }
}
