import { stageOfBulletMl } from '../content/bulletml/bulletml-file.js';
import { InputError, quote, wholeNumber } from '../content/errors.js';
import { LIMITS } from '../content/limits.js';
import type { Stage } from '../content/schema/stage.js';
import { parseStage, readStage } from '../content/stage-file.js';
import { isXml } from '../game/sniff.js';
import { trace } from '../game/trace.js';
import { readBytes } from './files.js';
import { readFlags } from './flags.js';
import type { Print } from './print.js';

const TEXT = { type: 'string' } as const;
const LONGEST_TRACE = 3600;
const COLUMNS = ['tick', 'angle', 'speed', 'x', 'y'] as const;

export function traceCommand(args: string[], print: Print): void {
  const options = { pattern: TEXT, ticks: TEXT, rank: TEXT, rand: TEXT, json: { type: 'boolean' } } as const;
  const { flags, files } = readFlags(args, options, 1);
  const bytes = readBytes(files[0], LIMITS.stageBytes);
  const isBulletMl = isXml(bytes) || /\.(xml|bulletml)$/i.test(files[0]);
  const stage = isBulletMl ? readStage(stageOfBulletMl(bytes, files[0])) : parseStage(bytes, files[0]);
  const shots = trace(stage, {
    pattern: flags.pattern ?? onlyPattern(stage),
    ticks: wholeNumber('--ticks', flags.ticks ?? '300', 0, LONGEST_TRACE),
    rank: fraction('--rank', flags.rank ?? '0.5'),
    rand: flags.rand === undefined ? undefined : fraction('--rand', flags.rand),
  });
  const rows = (): (string | number)[][] => [
    [...COLUMNS],
    ...shots.map((shot) => COLUMNS.map((column) => shot[column])),
  ];
  print(
    flags.json
      ? JSON.stringify({ shots })
      : rows()
          .map((row) => row.map((cell) => String(cell).padStart(9)).join(' '))
          .join('\n'),
  );
}

function onlyPattern({ patterns }: Stage): string {
  const names = Object.keys(patterns);
  if (names.length === 1) return names[0];
  throw new InputError(`--pattern is required: ${[...names, 'a built-in one'].join(', or ')}`);
}

function fraction(flag: string, text: string): number {
  if (/^(\d+\.?\d*|\.\d+)$/.test(text) && Number(text) <= 1) return Number(text);
  throw new InputError(`${flag} must be a number from 0 to 1, not ${quote(text)}`);
}
