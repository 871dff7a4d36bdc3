/** Does work once for each object, and only when it is needed. The result lives as long as the object. */
export function memoize<Key extends object, Result>(build: (key: Key) => Result): (key: Key) => Result {
  const results = new WeakMap<Key, Result>();
  return (key) => {
    if (!results.has(key)) results.set(key, build(key));
    return results.get(key)!;
  };
}
