package dev.termin.web.request;

import java.time.Duration;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/**
 * What the operator allows a request.
 *
 * @param maxRequestSize of a body or an uploaded file
 * @param minUploadRate the least that a body must bring per second, on average
 * @param uploadGrace how far a body may fall behind that rate
 */
@ConfigurationProperties("termin.http")
public record HttpLimits(
    @DefaultValue("64MB") DataSize maxRequestSize,
    @DefaultValue("32KB") DataSize minUploadRate,
    @DefaultValue("10s") Duration uploadGrace) {
  public HttpLimits {
    if (maxRequestSize.toBytes() < 1 || maxRequestSize.toMegabytes() > 1024) {
      throw new IllegalArgumentException("max-request-size must be from 1 byte to 1 GB");
    }
    if (minUploadRate.toBytes() < 1 || uploadGrace.toMillis() < 1) {
      throw new IllegalArgumentException("min-upload-rate and upload-grace must be above 0");
    }
  }
}
