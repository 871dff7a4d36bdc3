/**
 * Values that are worked out when they are first read, for objects that live only until the next edit.
 * A getter in an object literal, or `memoize`, would keep all that they reach alive until V8's next full collection.
 */

const READ = Symbol("read");

export function lazy<Value>(build: () => Value): () => Value {
  let known: { value: Value } | undefined;
  return () => {
    known ??= { value: build() };
    return known.value;
  };
}

/** Gives the object one more property, which is enumerable like the others. It can have only one of this kind. */
export function withLazyProperty<Target extends object, Name extends string, Value>(
  target: Target,
  name: Name,
  build: () => Value,
): Target & Readonly<Record<Name, Value>> {
  Object.defineProperty(target, READ, { value: lazy(build) });
  Object.defineProperty(target, name, { get: readLazyProperty, enumerable: true });
  return target as Target & Record<Name, Value>;
}

function readLazyProperty(this: { [READ]: () => unknown }): unknown {
  return this[READ]();
}
