package dev.termin.web.request;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/**
 * What the operator allows a request.
 *
 * @param maxRequestSize of a body or an uploaded file
 */
@ConfigurationProperties("termin.http")
public record HttpLimits(@DefaultValue("64MB") DataSize maxRequestSize) {}
