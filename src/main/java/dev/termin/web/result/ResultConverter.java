package dev.termin.web.result;

import java.io.IOException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.AbstractHttpMessageConverter;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.util.StreamUtils;
import tools.jackson.databind.json.JsonMapper;

/** Writes a {@link ResultAnswer} as JSON, a table or a chart. */
public final class ResultConverter extends AbstractHttpMessageConverter<ResultAnswer<?>> {
  private final JsonMapper json;

  public ResultConverter(JsonMapper json) {
    super(Stream.of(ResultForm.values()).map(ResultForm::contentType).toArray(MediaType[]::new));
    this.json = json;
  }

  @Override
  protected boolean supports(Class<?> type) {
    return type == ResultAnswer.class;
  }

  @Override
  protected boolean canRead(@Nullable MediaType type) {
    return false;
  }

  @Override
  protected ResultAnswer<?> readInternal(
      Class<? extends ResultAnswer<?>> type, HttpInputMessage message) {
    throw new HttpMessageNotReadableException("Results are only written.", message);
  }

  @Override
  protected void writeInternal(ResultAnswer<?> answer, HttpOutputMessage message)
      throws IOException {
    if (answer.form() == ResultForm.JSON) {
      json.writeValue(StreamUtils.nonClosing(message.getBody()), answer.result());
    } else {
      byte[] file = answer.file();
      message.getHeaders().setContentLength(file.length);
      message.getBody().write(file);
    }
  }
}
