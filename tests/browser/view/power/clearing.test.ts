import { expect, it } from 'vitest';
import { drawClearings } from '../../../../src/browser/view/power/clearing.js';
import { Side } from '../../../../src/components/values.js';
import { screenWith } from './screen.js';

it('a ship stands in a shade, over its wingmen, and its shots fade in as they leave it', () => {
  const { world, ship, drawnAt } = screenWith();
  const at = drawnAt(ship);
  const [shades, raised, alphas] = [[], [], []];
  const shots = [10, 60, 300].map((ahead) => ({ x: at.x, y: at.y - ahead }));
  const scene = {
    atlas: { still: (name) => name },
    shades: { clear() {}, stamp: (_, place) => shades.push(place) },
    raise: (order) => raised.push(order),
    shoals: { [Side.players]: [{ pool: { fade: (alphaOf) => alphas.push(...shots.map(alphaOf)) } }] },
  };
  drawClearings(world, scene, drawnAt);
  expect([shades, raised]).toEqual([[at], [world.components.Spawn.order[ship]]]);
  expect(alphas).toEqual([0, expect.closeTo(0.5, 1), 1]);
});

it('a ray goes under fliers, and its flares over them', () => {
  const screen = screenWith();
  const { Player } = screen.world.components;
  Player.weapon[screen.ship] = screen.world.tables.weapons.idOf('laser');
  screen.play(10, { fire: true });
  const sidesOf = (sprite) => [...new Set(screen.of(sprite).map(({ isOver = false }) => isOver))];
  expect([sidesOf('fx-ray'), sidesOf('fx-hits')]).toEqual([[false], [true]]);
});
