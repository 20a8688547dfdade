// `npm run bench`: every figure in docs/performance.md. Run it on a machine that is doing nothing else.

import { execSync } from 'node:child_process';
import { parseArgs } from 'node:util';
import { withSite } from '../scripts/game-page.js';
import { CAMPAIGN, endlessStageId } from '../src/content/built-in.js';
import { oneOf } from '../src/content/errors.js';
import { FRONTS } from '../src/content/schema/fields.js';
import { TICKS_PER_SECOND } from '../src/core/state.js';
import { curtainRate } from './bullet-curtain.js';
import { heapOverTime, replaySpeed } from './headless.js';
import {
  busiestBoss,
  frameRate,
  frameRatesThroughout,
  gzippedSize,
  keyLatency,
  peakOf,
  timeToTitle,
} from './in-browser.js';
import { BENCHMARK_SCRIPTS, scriptCost } from './scripts.js';
import { rollbackCost, slowestSeek } from './snapshots.js';
import { measureStorm } from './storm.js';

const LEAD_WANTED: Record<number, number> = { 10000: 3, 50000: 5 };
const LONG_RUN_TICKS = 20 * 60 * TICKS_PER_SECOND;

function report(what: string, figure: string, target: string, met: boolean): void {
  console.log(`${what.padEnd(46)}${figure.padEnd(26)}${target.padEnd(18)}${met ? 'met' : 'MISSED'}`);
}

function measureHeadless(): void {
  const [early, late] = heapOverTime().map((bytes) => bytes / 1e6);
  report(
    'Heap after 3 and 30 minutes',
    `${early.toFixed(1)} and ${late.toFixed(1)} MB`,
    'within 10%',
    Math.abs(late / early - 1) <= 0.1,
  );
  for (const stage of CAMPAIGN) {
    const speed = replaySpeed(stage);
    report(`Replay of ${stage}`, `${Math.round(speed)} x real time`, '300 or more', speed >= 300);
  }
}

function measureSnapshots(): void {
  const { tickMs, rollbackMs } = rollbackCost();
  const ticks = rollbackMs / tickMs;
  report(
    'Snapshot and restore, 1,500 bullets',
    `${rollbackMs.toFixed(2)} ms: ${ticks.toFixed(1)} ticks`,
    '10 ticks at most',
    ticks <= 10,
  );
  const hardest = { players: 4, difficulty: 'brutal', invulnerable: true } as const;
  for (const stage of ['ascent-endless', 'descent-endless', 'siege-2']) {
    const slowest = slowestSeek({ stage, ...hardest }, LONG_RUN_TICKS);
    report(`Slowest seek in ${stage}`, `${slowest.toFixed(0)} ms`, 'under 100 ms', slowest < 100);
  }
}

function measureScripts(): void {
  for (const [name, script] of Object.entries(BENCHMARK_SCRIPTS)) {
    const { scriptedMs, plainMs } = scriptCost(script);
    const ratio = scriptedMs / plainMs;
    const figure = `${scriptedMs.toFixed(2)}, ${plainMs.toFixed(2)} ms: ${ratio.toFixed(1)} x`;
    report(`10,000 scripted and plain: ${name}`, figure, '3 x at most', ratio <= 3);
  }
}

async function measureInBrowser(): Promise<void> {
  execSync('npm run build', { stdio: 'ignore' });
  const size = gzippedSize('dist');
  report('The whole game, gzipped', `${Math.round(size / 1000)} KB`, '1 MB at most', size <= 1e6);
  const peaks = [
    ...FRONTS.map((front) => peakOf({ stage: endlessStageId(front), seed: 1, difficulty: 'normal' })),
    peakOf({ stage: CAMPAIGN[0], seed: 1, difficulty: 'normal' }),
    busiestBoss(),
  ];
  await withSite('dist', async (browser, address) => {
    const title = await timeToTitle(browser, address);
    report('Title takes input after', `${Math.round(title)} ms`, '2 s at most', title <= 2000);
    const latency = await keyLatency(browser, address);
    report('Key press to movement, in ticks', String(latency), '2 at most', latency <= 2);
    const rates = await frameRatesThroughout(browser, address, { stage: CAMPAIGN[0], seed: 1, difficulty: 'normal' });
    const [mean, least] = [rates.reduce((sum, rate) => sum + rate) / rates.length, Math.min(...rates)];
    report(`All of ${CAMPAIGN[0]}, normal`, `${mean.toFixed(1)} frames a second`, '55 or more', mean >= 55);
    report('Its slowest stretch', `${least.toFixed(1)} frames a second`, '55 or more', least >= 55);
    console.log(`  ${rates.map(Math.round).join(' ')}`);
    for (const peak of peaks) {
      const rate = await frameRate(browser, address, peak);
      report(
        `${peak.flight.stage}, ${peak.flight.difficulty}, ${peak.rating} entities`,
        `${rate.toFixed(1)} frames a second`,
        '55 or more',
        rate >= 55,
      );
    }
    const { rate, bullets } = await curtainRate(browser, address);
    report(`A curtain of ${bullets} bullets`, `${rate.toFixed(1)} frames a second`, '55 or more', rate >= 55);
  });
}

const { values } = parseArgs({ options: { json: { type: 'boolean' }, only: { type: 'string' } } });
const only = values.only && oneOf('part', values.only, ['headless', 'snapshots', 'scripts', 'browser', 'storm']);
if (!only || only === 'headless') measureHeadless();
if (!only || only === 'snapshots') measureSnapshots();
if (!only || only === 'scripts') measureScripts();
if (!only || only === 'browser') await measureInBrowser();
if (!only || only === 'storm') {
  const storm = await measureStorm(({ bullets, starwakeMs, phaserMs }, work) => {
    const [lead, wanted] = [phaserMs / starwakeMs, LEAD_WANTED[bullets] ?? 1];
    report(
      `Storm, ${bullets} bullets: Starwake, Phaser`,
      `${starwakeMs.toFixed(2)}, ${phaserMs.toFixed(2)} ms: ${lead.toFixed(1)} x`,
      `${wanted} x or more`,
      lead >= wanted,
    );
    console.log(`  ${work}`);
  });
  if (values.json) console.log(JSON.stringify({ storm }));
}
