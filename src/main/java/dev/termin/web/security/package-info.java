/** Who may call the service: API keys, the listening address, and what browsers are told. */
@NullMarked
package dev.termin.web.security;

import org.jspecify.annotations.NullMarked;
