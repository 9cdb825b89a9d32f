export function memoize<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const values = new Map<Key, Value>();
  return (key) => {
    if (!values.has(key)) values.set(key, compute(key));
    return values.get(key)!;
  };
}

export function once<Value>(compute: () => Value): () => Value {
  const memoized = memoize<void, Value>(compute);
  return () => memoized();
}
