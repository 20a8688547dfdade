import { readdirSync, readFileSync } from 'node:fs';
import { type ESTree, normalizePath, parseSync, Visitor } from 'vite';

const RULE_FILES = /^src\/(core\/.+|prefabs\/.+|systems\/.+|game\/step|content\/scaling)\.ts$/;

/** One number in the source of the rules. `start` and `end` are its offsets in `source`. */
export interface Constant {
  file: string;
  source: string;
  start: number;
  end: number;
  value: number;
  /** The upper-case constant that it is, or is part of. */
  name?: string;
}

/** Every number in the rules, but for a 0, 1 or -1 that has no name. */
export function ruleConstants(): Constant[] {
  return readdirSync('src', { recursive: true })
    .map((path) => normalizePath(`src/${path}`))
    .filter((file) => RULE_FILES.test(file))
    .sort()
    .flatMap((file) => constantsIn(file, readFileSync(file, 'utf8')));
}

export function constantsIn(file: string, source: string): Constant[] {
  const constants: Constant[] = [];
  const named: (ESTree.Span & { name: string })[] = [];
  const types = new Set<number>();
  new Visitor({
    VariableDeclarator({ id, start, end }) {
      if (id.type === 'Identifier' && /^[A-Z][A-Z\d_]+$/.test(id.name)) named.push({ name: id.name, start, end });
    },
    TSLiteralType: ({ end }) => void types.add(end),
    Literal({ value, start, end }) {
      if (typeof value !== 'number' || types.has(end)) return;
      const name = named.find((span) => span.start <= start && end <= span.end)?.name;
      if (name || (value !== 0 && value !== 1)) constants.push({ file, source, start, end, value, name });
    },
  }).visit(parseSync(file, source).program);
  return constants;
}
