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
