import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { build } from 'vite';
import { newPage, withSite } from '../scripts/game-page.js';
import type { Engine, Measurement } from './storm/scene.js';

const SIZES = [2000, 10_000, 50_000];
const FOLDER = 'bench/storm';
/** Isolation gives the page a clock that is finer than a tenth of a millisecond. */
const ISOLATION = { 'cross-origin-opener-policy': 'same-origin', 'cross-origin-embedder-policy': 'require-corp' };

export interface StormRow {
  bullets: number;
  starwakeMs: number;
  phaserMs: number;
}

/** Runs the scene in both engines, in one browser, and checks that they did the same work. */
export async function measureStorm(report: (row: StormRow, work: string) => void): Promise<StormRow[]> {
  if (!existsSync(`${FOLDER}/node_modules/phaser`)) execSync('npm ci', { cwd: FOLDER });
  execSync(`npx tsc --noEmit -p ${FOLDER}`, { stdio: 'inherit' });
  const outDir = resolve('node_modules/.cache/starwake/storm-site');
  await build({ configFile: false, root: FOLDER, logLevel: 'error', build: { outDir, emptyOutDir: true } });
  return withSite(outDir, async (browser, address) => {
    const measure = async (engine: Engine, bullets: number): Promise<Measurement> => {
      const page = await newPage(browser);
      await page.route(address, async (route) => {
        const response = await route.fetch();
        await route.fulfill({ response, headers: { ...response.headers(), ...ISOLATION } });
      });
      await page.goto(address);
      const result = await page.evaluate((run) => window.measure(run.engine, run.bullets), { engine, bullets });
      await page.close();
      return result;
    };
    const rows: StormRow[] = [];
    for (const bullets of SIZES) {
      const [ours, theirs] = [await measure('starwake', bullets), await measure('phaser', bullets)];
      const row = {
        bullets,
        starwakeMs: Number(ours.milliseconds.toFixed(3)),
        phaserMs: Number(theirs.milliseconds.toFixed(3)),
      };
      report(row, compareWork(bullets, ours, theirs));
      rows.push(row);
    }
    return rows;
  });
}

/** Starwake's collision detection is continuous and Phaser's is not, and their random numbers drift apart, so counts are close, not equal. */
function compareWork(bullets: number, ours: Measurement, theirs: Measurement): string {
  const counts = ['drawn', 'launched', 'targetHits', 'shipHits'] as const;
  const work = counts.map((count) => `${count} ${ours[count]}/${theirs[count]}`).join(', ');
  const isClose = (a: number, b: number): boolean => a > 0 && Math.abs(a - b) <= 0.04 * a + 4 * Math.sqrt(a);
  if (
    ours.drawn === bullets &&
    theirs.drawn === bullets &&
    counts.every((count) => isClose(ours[count], theirs[count]))
  )
    return work;
  throw new Error(`At ${bullets} bullets the two did not do the same work: ${work}`);
}
