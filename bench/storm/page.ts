import { artFiles } from '../../src/browser/view/art-files.js';
import { Pictures } from '../../src/browser/view/pictures.js';
import { phaserStorm } from './phaser.js';
import { LIFE_TICKS } from './scene.js';
import { starwakeStorm } from './starwake.js';

const WARM_UP_FRAMES = LIFE_TICKS;
const TIMED_FRAMES = 120;

window.measure = async (engine, bullets) => {
  const pictures = new Pictures(artFiles);
  await pictures.load();
  const { frame, drawn, work, gl } = await (engine === 'starwake' ? starwakeStorm : phaserStorm)(bullets, pictures);
  const times: number[] = [];
  for (let i = 0; i < WARM_UP_FRAMES + TIMED_FRAMES; i++) {
    const started = performance.now();
    frame();
    times.push(performance.now() - started);
    // Reading a pixel waits for the rasteriser, outside the timed part.
    gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
    await new Promise((resolve) => setTimeout(resolve));
  }
  return { ...work, drawn: drawn(), milliseconds: times.slice(WARM_UP_FRAMES).sort((a, b) => a - b)[TIMED_FRAMES / 2] };
};
