import type { Size } from '../../src/browser/view/layout.js';
import type { RendererName } from '../../src/browser/view/renderer-names.js';
import type { BulletStyle } from '../../src/game/profile/profile.js';
import { contrastOf, LEAST_CONTRAST } from './contrast.js';
import { areaRate, DEFINITIONS, MOST_FLASHES, pixelRate } from './flashes.js';
import type { Picture } from './pixels.js';
import { builtInScenes, describeScene } from './scenes.js';
import { SAMPLES } from './specimens.js';
import { worstStretches } from './stretches.js';
import type { StudioPage } from './studio-page.js';

export interface Survey {
  open(renderer: RendererName, size: Size): Promise<StudioPage>;
  renderers: readonly RendererName[];
  only: RegExp;
  /** Adds a fault that the measure must find. */
  plant: boolean;
  report(line: string, passes: boolean): void;
}

const STYLES: BulletStyle[] = ['standard', 'safe', 'contrast'];
const FIELD = { width: 540, height: 720 };
/** A pixel is then a tenth of a degree of view, below which WCAG counts no pattern. */
const FILM = { width: 162, height: 216 };

export async function measureContrast({ open, renderers, only, plant, report }: Survey): Promise<void> {
  const scenes = builtInScenes().filter((scene) => only.test(describeScene(scene)));
  if (scenes.length === 0) return;
  scenes.sort((one, other) => one.place.localeCompare(other.place));
  // The canvas renderer's own canvas holds the bullets alone, with no glow.
  const plain = await open('canvas', FIELD);
  const silhouettes = new Map<BulletStyle, Picture>();
  for (const bullets of STYLES) {
    await plain.studio.evaluate((it, given) => it.pose(given.scene, given), { scene: scenes[0], bullets });
    silhouettes.set(bullets, plain.unpack(await plain.studio.evaluate((it) => it.canvasPixels())));
  }
  await plain.page.close();
  for (const renderer of renderers) {
    const { page, studio, photograph } = await open(renderer, FIELD);
    if (plant) await studio.evaluate((it) => it.plantDimBullet());
    for (const [bullets, silhouette] of silhouettes) {
      for (const scene of scenes) {
        await studio.evaluate((it, given) => it.pose(given.scene, given), { scene, bullets });
        const frame = await photograph();
        const ratios = SAMPLES.map((sample) => contrastOf(frame, silhouette, sample));
        const least = Math.min(...ratios);
        const worst = SAMPLES[ratios.indexOf(least)].name;
        report(
          `${least.toFixed(2)}:1  ${renderer} ${bullets}, ${describeScene(scene)}: ${worst}`,
          least >= LEAST_CONTRAST,
        );
      }
    }
    await page.close();
  }
}

export async function measureFlashes({ open, renderers, only, plant, report }: Survey): Promise<void> {
  const stretches = worstStretches(only);
  for (const renderer of renderers) {
    const { page, studio, film } = await open(renderer, FILM);
    if (plant) await studio.evaluate((it) => it.plantStrobe());
    for (const stretch of stretches) {
      for (const reducedFlashing of [false, true]) {
        await studio.evaluate((it, given) => it.fly(given.options, given.from, given), { ...stretch, reducedFlashing });
        const frames = await film(stretch.frames);
        const [areas, pixels] = [areaRate, pixelRate].map((rateOf) =>
          [DEFINITIONS.general, DEFINITIONS.red].map((kind) => rateOf(frames, kind)),
        );
        const name = `${renderer} ${stretch.name}${reducedFlashing ? ', reduced' : ''}`;
        const figures = `general/red: ${areas.join('/')} by area, ${pixels.join('/')} by pixel`;
        report(`${figures}  ${name}`, Math.max(...areas, ...(reducedFlashing ? pixels : [])) <= MOST_FLASHES);
      }
    }
    await page.close();
  }
}
