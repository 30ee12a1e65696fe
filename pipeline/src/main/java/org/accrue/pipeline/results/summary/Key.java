package org.accrue.pipeline.results.summary;

import com.google.gson.reflect.TypeToken;

/** A key of {@code summary.json}, with the type of its value. */
public record Key<T>(String name, TypeToken<T> type) {
  static <T> Key<T> of(String name, Class<T> type) {
    return new Key<>(name, TypeToken.get(type));
  }
}
