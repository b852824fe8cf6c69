package dev.termin.web.result;

import dev.termin.files.table.XlsxPackage;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import org.springframework.http.MediaType;

/** The forms in which a result can be asked for, the preferred one first. */
public enum ResultForm {
  JSON(MediaType.APPLICATION_JSON_VALUE),
  CSV(ResultForm.CSV_TYPE),
  XLSX(ResultForm.XLSX_TYPE),
  SVG(ResultForm.SVG_TYPE),
  /** MS Project's, which only projects have. */
  XML(ResultForm.MSPDI_TYPE);

  public static final String CSV_TYPE = "text/csv";
  public static final String XLSX_TYPE = XlsxPackage.MEDIA_TYPE;
  public static final String SVG_TYPE = "image/svg+xml";
  public static final String MSPDI_TYPE = "application/vnd.ms-project+xml";
  public static final String MSPDI_NAMESPACE = "http://schemas.microsoft.com/project";

  private final String typeName;

  ResultForm(String typeName) {
    this.typeName = typeName;
  }

  /** What an answer in this form is labelled with. */
  public MediaType contentType() {
    return this == CSV ? new MediaType(type(), StandardCharsets.UTF_8) : type();
  }

  /** By quality, and among equals by being named outright. */
  public boolean isPreferredTo(ResultForm other, List<MediaType> accepted) {
    return rank(accepted) > other.rank(accepted);
  }

  static ResultForm bestFor(List<MediaType> accepted) {
    // A browser's address bar: some list SVG among the many things that they can show.
    boolean browses = accepted.stream().anyMatch(MediaType.TEXT_HTML::equalsTypeAndSubtype);
    if (accepted.isEmpty() || (browses && JSON.rank(accepted) > 0)) {
      return JSON;
    }
    ResultForm best = JSON;
    for (ResultForm form : values()) {
      best = form.isPreferredTo(best, accepted) ? form : best;
    }
    return best;
  }

  /** By the most specific range that includes this form. Qualities have three decimals. */
  private double rank(List<MediaType> accepted) {
    return accepted.stream()
        .filter(range -> range.includes(type()))
        .max(Comparator.comparingInt(ResultForm::specificity))
        .filter(range -> range.getQualityValue() > 0)
        .map(range -> range.getQualityValue() + specificity(range) * 1e-4)
        .orElse(0.0);
  }

  private MediaType type() {
    return MediaType.parseMediaType(typeName);
  }

  private static int specificity(MediaType range) {
    return (range.isWildcardType() ? 0 : 1) + (range.isWildcardSubtype() ? 0 : 1);
  }
}
