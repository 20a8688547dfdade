import { expect, stageFile, test } from '../support/page.js';

const SIDE = 320;
const STAGE = stageFile({ field: { width: SIDE, height: SIDE }, enemies: { tank: { sprite: 'tank', radius: 9 } } });

// A small window with a high pixel ratio makes the same canvas and atlas as a large screen, for less compositing.
for (const renderer of ['webgl', 'canvas']) {
  test(`${renderer}: the ship is drawn in its place at any pixel ratio`, async ({ game, page }) => {
    await page.setViewportSize({ width: 300, height: 300 });
    await page.addInitScript(() => Object.assign(window, { frameLength: 0 }));
    await game.open(`?renderer=${renderer}`);
    await game.drop('trial.json', STAGE);
    await game.expectScreen('playing');
    const drawnAt = (ratio) =>
      page.evaluate(
        async ({ devicePixelRatio, side }) => {
          await Object.assign(window, { devicePixelRatio }).waitFrames(1);
          const source = document.querySelector('#field > canvas');
          const pen = new OffscreenCanvas(side, side).getContext('2d');
          pen.drawImage(source, 0, 0, side, side);
          // Back to a size that is quick to draw.
          window.devicePixelRatio = 1;
          const { x, y } = window.starwake.status().players[0];
          return { opacity: pen.getImageData(x, y, 1, 1).data[3], pixels: source.width * source.height };
        },
        { devicePixelRatio: ratio, side: SIDE },
      );
    // An odd zoom, more than the atlas can hold, and more than any canvas may have.
    for (const ratio of [1.1, 12.8, 100]) {
      const { opacity, pixels } = await drawnAt(ratio);
      expect(opacity, `at ${ratio}`).toBeGreaterThan(90);
      expect(pixels).toBeLessThanOrEqual(4096 * 4096);
    }
  });
}
