/** A component: one typed array a field, indexed by entity. A tag has no fields. */
export type Store = Record<string, Float64Array | Int32Array>;

export type FloatStore<Field extends string> = Record<Field, Float64Array>;
export type IntStore<Field extends string> = Record<Field, Int32Array>;

export function floats<Field extends string>(capacity: number, ...fields: Field[]): FloatStore<Field> {
  return Object.fromEntries(fields.map((field) => [field, new Float64Array(capacity)])) as FloatStore<Field>;
}

export function ints<Field extends string>(capacity: number, ...fields: Field[]): IntStore<Field> {
  return Object.fromEntries(fields.map((field) => [field, new Int32Array(capacity)])) as IntStore<Field>;
}

/**
 * The same components, in objects that V8 gives the same hidden classes in every world. An object that starts with a
 * spread has a class of its own, so each new world would throw away the systems' compiled code.
 */
export function withSharedShapes<Stores extends Record<string, Store>>(stores: Stores): Stores {
  const entries = Object.entries(stores).map(([name, store]) => [name, Object.fromEntries(Object.entries(store))]);
  return Object.fromEntries(entries);
}
