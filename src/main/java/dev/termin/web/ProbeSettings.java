package dev.termin.web;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.PositiveOrZero;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.validation.annotation.Validated;

/**
 * The port that answers only the probes.
 *
 * @param port none by default
 */
@Validated
@ConfigurationProperties("termin.probes")
public record ProbeSettings(@PositiveOrZero @Max(65_535) @Nullable Integer port) {}
