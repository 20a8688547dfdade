// Changes each constant of the rules in turn, and says which replay notices: npm run mutate [-- FOLDER OF REPLAYS]
import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { runInNewContext } from 'node:vm';
import { build, normalizePath, type Plugin, type Rolldown } from 'vite';
import type { verifyReplay } from '../src/game/replays/playback.js';
import { decodeReplay } from '../src/game/replays/replay-file.js';
import { EXEMPTIONS, exempts } from './exempt-constants.js';
import { type Constant, ruleConstants } from './rule-constants.js';

const FRACTION_CHANGE = 0.05;
const HANG_MILLISECONDS = 10_000;

type Verify = typeof verifyReplay;

const folder = process.argv[2] ?? 'tests/rules';
const replays = readdirSync(folder, { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.replay') && !name.startsWith('corrected'))
  .map((name) => ({ name, replay: decodeReplay(readFileSync(`${folder}/${name}`), name) }));

/** Bundles the simulation once, as a function of its constants' values. */
async function bundleRules(constants: Constant[]): Promise<(values: number[]) => Verify> {
  const readFromValues: Plugin = {
    name: 'constants-from-values',
    enforce: 'pre',
    transform: (source, id) =>
      constants.reduceRight(
        (code, { file, start, end }, index) =>
          normalizePath(resolve(file)) === id ? `${code.slice(0, start)}RULE_VALUES[${index}]${code.slice(end)}` : code,
        source,
      ),
  };
  const { output } = (await build({
    configFile: false,
    publicDir: false,
    logLevel: 'warn',
    plugins: [readFromValues],
    ssr: { noExternal: true },
    build: {
      ssr: 'src/game/replays/playback.ts',
      write: false,
      rolldownOptions: { output: { format: 'iife', name: 'rules' } },
    },
  })) as Rolldown.RolldownOutput;
  return new Function('RULE_VALUES', `${output[0].code}\nreturn rules.verifyReplay;`) as (values: number[]) => Verify;
}

/** The first replay that does not verify, and how. It moves to the front, as it is likely to notice the next change. */
function firstToNotice(verify: Verify): string | undefined {
  for (const [index, { name, replay }] of replays.entries()) {
    const fault = faultOf(() => verify(replay));
    if (!fault) continue;
    replays.unshift(...replays.splice(index, 1));
    return `${name}, ${fault}`;
  }
  return undefined;
}

function faultOf(play: () => ReturnType<Verify>): string | undefined {
  try {
    // Only a script's timeout can stop an endless loop.
    const { mismatch }: ReturnType<Verify> = runInNewContext('play()', { play }, { timeout: HANG_MILLISECONDS });
    return mismatch && `tick ${mismatch.tick}`;
  } catch (error) {
    return String(error);
  }
}

function changesOf(value: number): number[] {
  const change = Number.isInteger(value) ? 1 : value * FRACTION_CHANGE;
  return [value + change, value - change].map((changed) => Number(changed.toPrecision(12)));
}

function label({ file, source, start, name = '' }: Constant): string {
  const lines = source.slice(0, start).split('\n');
  return `${file}:${lines.length}:${lines[lines.length - 1].length + 1} ${name}`.trim();
}

const all = ruleConstants();
const constants = all.filter((constant) => !EXEMPTIONS.some((exemption) => exempts(exemption, constant)));
const values = constants.map(({ value }) => value);
const rulesWith = await bundleRules(constants);
const broken = firstToNotice(rulesWith(values));
if (broken) throw new Error(`A replay fails with no constant changed: ${broken}`);

const missed = constants.filter((constant, index) => {
  const notices = changesOf(constant.value).map((changed) => {
    const notice = firstToNotice(rulesWith(values.with(index, changed)));
    console.log(`${label(constant)} ${constant.value} -> ${changed}: ${notice ?? 'UNNOTICED'}`);
    return notice;
  });
  return notices.includes(undefined);
});
const stale = EXEMPTIONS.filter((exemption) => !all.some((constant) => exempts(exemption, constant)));

console.log(
  `\n${constants.length - missed.length} of ${constants.length} constants noticed both ways; ${all.length - constants.length} exempt`,
);
for (const constant of missed) console.log(`Unnoticed: ${label(constant)}`);
for (const exemption of stale) console.log(`This exemption matches nothing: ${JSON.stringify(exemption)}`);
if (missed.length > 0 || stale.length > 0) process.exitCode = 1;
