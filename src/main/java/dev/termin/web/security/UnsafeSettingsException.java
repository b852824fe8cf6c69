package dev.termin.web.security;

import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;

/** Settings that the service does not start with. Neither text may hold a key. */
final class UnsafeSettingsException extends RuntimeException {
  private final String remedy;

  UnsafeSettingsException(String fault, String remedy) {
    super(fault);
    this.remedy = remedy;
  }

  /** Prints the fault and its remedy in place of a stack trace. */
  static final class Analyzer extends AbstractFailureAnalyzer<UnsafeSettingsException> {
    @Override
    protected FailureAnalysis analyze(Throwable failure, UnsafeSettingsException cause) {
      return new FailureAnalysis(cause.getMessage(), cause.remedy, cause);
    }
  }
}
