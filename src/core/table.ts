import { oneOf } from '../content/errors.js';

/** Numbers named definitions, so that a typed array can refer to one. */
export class Table<Kind> {
  readonly names: readonly string[];
  readonly kinds: readonly Kind[];
  private readonly ids: Map<string, number>;

  constructor(
    private readonly what: string,
    definitions: Record<string, Kind>,
  ) {
    this.names = Object.keys(definitions);
    this.kinds = Object.values(definitions);
    this.ids = new Map(this.names.map((name, id) => [name, id]));
  }

  idOf(name: string): number {
    return this.ids.get(name) ?? this.names.indexOf(oneOf(this.what, name, this.names));
  }
}
