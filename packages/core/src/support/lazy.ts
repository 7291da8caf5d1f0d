/** Computes a value on first use, once. */
export function lazy<Value>(compute: () => Value): () => Value {
  let box: {value: Value} | undefined
  return () => {
    box ??= {value: compute()}
    return box.value
  }
}

/** The map's value for a key, computed and stored when it is missing. */
export function ensure<Key, Value>(
  map: Pick<Map<Key, Value>, 'get' | 'has'> & {set(key: Key, value: Value): unknown},
  key: Key,
  compute: (key: Key) => Value
): Value {
  let value = map.get(key)
  if (value === undefined && !map.has(key)) {
    value = compute(key)
    map.set(key, value)
  }
  return value as Value
}

/** Computes a value on first use, once for each key. */
export function lazyByKey<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const values = new Map<Key, Value>()
  return (key) => ensure(values, key, compute)
}

/** The same for keys that are objects, whose values go when they do. */
export function lazyByObject<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const values = new WeakMap<Key, Value>()
  return (key) => ensure(values, key, compute)
}
