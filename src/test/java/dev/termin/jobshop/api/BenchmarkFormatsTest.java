package dev.termin.jobshop.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.termin.files.UnreadableFileException;
import dev.termin.files.Upload;
import dev.termin.web.request.FileFormat;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BenchmarkFormatsTest {
  private static final List<FileFormat<JobShopRequest>> FORMATS =
      List.of(new JsplibFormat(), new TaillardFormat());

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
      """)
  void namesTheLineOfAFault(String lines, String message) {
    assertThatExceptionOfType(UnreadableFileException.class)
        .isThrownBy(() -> read(lines, StandardCharsets.UTF_8))
        .withMessageStartingWith(message);
  }

  private static JobShopRequest read(String lines, Charset charset) {
    Upload file = new Upload(lines.replace("/", "\r\n").getBytes(charset));
    var fitting = FORMATS.stream().filter(format -> format.recognises(file)).toList();
    assertThat(fitting).hasSize(1);
    return fitting.get(0).read(file);
  }
}
