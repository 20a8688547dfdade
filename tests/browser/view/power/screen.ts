import { expect } from 'vitest';
import { EFFECT_SPRITES } from '../../../../src/browser/view/bursts.js';
import { Effects, Rank } from '../../../../src/browser/view/effects.js';
import { GLYPHS } from '../../../../src/browser/view/power/numerals.js';
import { drawPower, POWER_SPRITES } from '../../../../src/browser/view/power/power.js';
import { showPowerEvent } from '../../../../src/browser/view/power/power-effects.js';
import { spriteFiles } from '../../../../src/content/sprites/built-in-sprites.js';
import { SpriteFolder } from '../../../../src/content/sprites/sprite-folder.js';
import { step } from '../../../../src/game/step.js';
import { spawnPlayer } from '../../../../src/prefabs/player.js';
import { placeOf, worldWith } from '../../../support/world.js';

const folder = new SpriteFolder(spriteFiles);
const arts = new Map();

function artOf(sprite) {
  if (!arts.has(sprite)) {
    const { sheet } = folder.read(sprite);
    arts.set(sprite, { sheet, textures: sheet.frames.map((_, frame) => ({ sprite, frame })) });
  }
  return arts.get(sprite);
}

/** A world with one ship, and what is drawn of its power. A stamp has the `sprite` and `frame` that it shows. */
export function screenWith({ showing = {}, stage = {}, ...setup } = {}) {
  const world = worldWith(stage, setup);
  const ship = spawnPlayer(world);
  const effects = new Effects();
  effects.showing = { hasGpu: true, reducedFlashing: false, reducedMotion: false, ...showing };
  const { sprites, bullets } = world.tables;
  const loaded = [...POWER_SPRITES, ...EFFECT_SPRITES, ...sprites.names, ...bullets.kinds.map(({ sprite }) => sprite)];
  const art = (name) => (loaded.includes(name) ? artOf(name) : expect.fail(`${name} is not loaded`));
  const atlas = { art, still: (name) => art(name).textures[0] };
  const screen = {
    world,
    ship,
    stamps: [],
    added: [],
    drawnAt: (entity) => placeOf(world, entity),
    of: (sprite) => screen.stamps.filter((stamp) => stamp.sprite === sprite),
    text: () =>
      screen
        .of('digits')
        .map(({ frame }) => GLYPHS[frame % GLYPHS.length])
        .join(''),
    show(event) {
      const sink = effects.ranked(Rank.feedback);
      const add = (effect) => screen.added.push(effect) && sink.add(effect);
      const adding = Object.assign(Object.create(sink), { add });
      showPowerEvent(adding, world, { tick: world.state.tick, player: 0, ...event }, screen.drawnAt);
    },
    draw(ticks = 0) {
      screen.stamps = [];
      const layer = { clear() {}, stamp: (texture, stamp) => screen.stamps.push({ ...texture, ...stamp }) };
      const glitter = { clear() {}, stamp: (texture, stamp) => layer.stamp(texture, { ...stamp, isOver: true }) };
      drawPower(world, { fire: layer, glitter, atlas }, screen.drawnAt, effects.showing);
      effects.draw(layer, atlas, ticks);
    },
    play(ticks, command = {}) {
      for (let i = 0; i < ticks; i++) {
        step(world, [command]);
        for (const event of world.events) screen.show(event);
        screen.draw(1);
      }
    },
  };
  return screen;
}
