package dev.termin.web.result;

import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import org.springframework.beans.BeanUtils;
import org.springframework.util.ReflectionUtils;

/** Copies records by reflection, so that a problem has nothing to write for it. */
public final class Records {
  private Records() {}

  /** A copy in which the named component has another value. */
  public static <R> R with(Class<R> type, R record, String name, Object value) {
    RecordComponent[] components = type.getRecordComponents();
    Object[] values =
        Arrays.stream(components)
            .map(
                it ->
                    it.getName().equals(name)
                        ? value
                        : ReflectionUtils.invokeMethod(it.getAccessor(), record))
            .toArray();
    return BeanUtils.instantiateClass(BeanUtils.getResolvableConstructor(type), values);
  }
}
