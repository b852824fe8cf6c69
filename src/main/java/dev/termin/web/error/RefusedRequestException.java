package dev.termin.web.error;

import org.springframework.http.HttpStatus;

/** The request is turned away as a whole. The message is for the caller. */
public final class RefusedRequestException extends RuntimeException {
  private final HttpStatus status;
  private final Remark remark;

  public RefusedRequestException(HttpStatus status, String detail) {
    this(status, Remark.at(Pointer.ROOT, detail));
  }

  public RefusedRequestException(HttpStatus status, Remark remark) {
    super(remark.detail(), null, false, false);
    this.status = status;
    this.remark = remark;
  }

  public HttpStatus status() {
    return status;
  }

  public Remark remark() {
    return remark;
  }
}
