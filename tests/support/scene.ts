import { expect } from 'vitest';
import { readSpriteSheet } from '../../src/content/sprite-sheet.js';

/** A scene of plain objects. Every sheet has two frames for each tag, and a texture is a label such as "buoy idle 1". */
export function plainScene(tags = ['idle'], { w = 10, h = 10 } = {}) {
  const frames = tags.flatMap(() => [0, 1]).map(() => ({ frame: { x: 0, y: 0, w, h }, duration: 100 }));
  const frameTags = tags.map((name, i) => ({ name, from: 2 * i, to: 2 * i + 1 }));
  const sheet = readSpriteSheet({ frames, meta: { frameTags } }, w, h);
  const scene = {
    views: new Map(),
    sprites: [],
    particles: {},
    art(name) {
      const [file, tag] = name.split('#');
      const textures = tags.flatMap((clip) => [`${file} ${clip} 0`, `${file} ${clip} 1`]);
      return { sheet, tag, textures, flashes: textures.map((texture) => `${texture} bright`) };
    },
    takeSprite(layer) {
      scene.sprites.push({ layer, scale: {} });
      return scene.sprites.at(-1);
    },
    releaseSprite(sprite) {
      expect(scene.sprites).toContain(sprite);
      scene.sprites.splice(scene.sprites.indexOf(sprite), 1);
    },
    batch: (kind, side) => ({
      show(count) {
        scene.particles[`${kind.sprite} ${side}`] = Array.from({ length: count }, () => ({ rotation: 0 }));
        return scene.particles[`${kind.sprite} ${side}`];
      },
    }),
  };
  return scene;
}
