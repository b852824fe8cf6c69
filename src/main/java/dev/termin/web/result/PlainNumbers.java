package dev.termin.web.result;

import dev.termin.web.error.Decimals;
import org.springframework.stereotype.Component;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.module.SimpleModule;

/** Makes Jackson write 3 rather than 3.0, and null where JSON has no number. */
@Component
class PlainNumbers extends SimpleModule {
  PlainNumbers() {
    addSerializer(Double.class, new Writer());
    addSerializer(double.class, new Writer());
  }

  private static final class Writer extends ValueSerializer<Double> {
    @Override
    public void serialize(Double value, JsonGenerator json, SerializationContext context) {
      if (Decimals.isWhole(value)) {
        json.writeNumber(value.longValue());
      } else if (Double.isFinite(value)) {
        json.writeNumber(Decimals.text(value));
      } else {
        json.writeNull();
      }
    }
  }
}
