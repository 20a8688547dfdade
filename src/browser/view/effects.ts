import type { Texture } from 'pixi.js';
import type { Point } from '../../core/maths.js';
import { TICKS_PER_SECOND } from '../../core/state.js';
import { Animator } from '../../systems/drawing/animator.js';
import type { Atlas } from './atlas.js';
import { Blend } from './blending.js';
import { type Effect, type EffectLayer, type EffectSink, type Showing, tamed } from './effect.js';
import type { StampLayer } from './particles.js';

export type { Effect, EffectSink, Showing };

export const MOST_EFFECTS = 720;
/** Decoration stops here, which leaves the rest of the room to effects that say something. */
const MOST_WITH_DECORATION = 420;
/** A GPU has room for this many times as many. */
const GPU_ROOM = 3;
const STILL = { x: 0, y: 0 };
const TICK_MS = 1000 / TICKS_PER_SECOND;

/** How much an effect tells the player. When there is no room, the lowest gives way. */
export const Rank = { decoration: 0, feedback: 1, signal: 2, climax: 3 } as const;

type Surface = Pick<StampLayer, 'clear' | 'stamp'>;

interface Running {
  effect: Effect;
  rank: number;
  drift: Point;
  age: number;
  animator?: Animator;
}

/** Particles that follow events. They have their own randomness, and the simulation never hears of them. */
export class Effects {
  showing: Showing = { hasGpu: false, reducedFlashing: false, reducedMotion: false };
  private running: Running[] = [];

  /** Where to add effects of one rank. `drift` is the velocity of a scrolling view that they keep up with. */
  ranked(rank: number, drift: Point = STILL): EffectSink {
    return {
      showing: this.showing,
      add: (wanted) => {
        const effect = tamed(wanted, this.showing);
        if (effect) this.add(effect, effect.isDetail ? Math.max(Rank.decoration, rank - 1) : rank, drift);
      },
    };
  }

  clear(): void {
    this.running = [];
  }

  draw(usual: Surface, atlas: Atlas, ticks: number, others: Partial<Record<EffectLayer, Surface>> = {}): void {
    for (const layer of [usual, ...Object.values(others)]) layer.clear();
    this.running = this.running.filter((run) => {
      run.age += ticks;
      const layer = run.effect.layer ? others[run.effect.layer] : usual;
      if (layer && run.age >= 0 && run.age < run.effect.life) stamp(layer, textureOf(run, atlas, ticks), run);
      return run.age < run.effect.life;
    });
  }

  private add(effect: Effect, rank: number, drift: Point): void {
    const { running } = this;
    const room = this.showing.hasGpu ? GPU_ROOM : 1;
    if (rank === Rank.decoration && running.length >= MOST_WITH_DECORATION * room) return;
    if (running.length >= MOST_EFFECTS * room) {
      const oldestOfLowest = running.reduce((lowest, run, i) => (run.rank < running[lowest].rank ? i : lowest), 0);
      if (running[oldestOfLowest].rank > rank) return;
      running.splice(oldestOfLowest, 1);
    }
    running.push({ effect, rank, drift, age: -(effect.delay ?? 0) });
  }
}

function textureOf(run: Running, atlas: Atlas, ticks: number): Texture {
  const { sprite, frame, life } = run.effect;
  const { sheet, textures } = atlas.art(sprite);
  if (frame !== undefined || textures.length === 1) return textures.at((frame ?? 0) % textures.length) as Texture;
  if (!run.animator) {
    const length = sheet.frames.reduce((sum, { duration }) => sum + duration, 0);
    run.animator = new Animator(sheet);
    run.animator.play(undefined, { speed: length / (life * TICK_MS), repeat: 1, hold: true });
  }
  run.animator.update(Math.min(ticks, run.age) * TICK_MS);
  return textures[run.animator.frame];
}

function stamp(layer: Surface, texture: Texture, { effect, drift, age }: Running): void {
  const {
    vx = 0,
    vy = 0,
    drag = 0,
    rotation = 0,
    spin = 0,
    scale = 1,
    endScale = scale,
    alpha = 1,
    fadeIn = 0,
    fadeFrom = 0.5,
  } = effect;
  const share = age / effect.life;
  const travelled = drag === 0 ? age : (1 - (1 - drag) ** age) / drag;
  const elapsed = age + (effect.delay ?? 0);
  const origin = effect.anchor?.() ?? { x: drift.x * elapsed, y: drift.y * elapsed };
  layer.stamp(texture, {
    x: origin.x + effect.x + vx * travelled,
    y: origin.y + effect.y + vy * travelled,
    rotation: rotation + spin * age,
    scale: scale + (endScale - scale) * (1 - (1 - share) ** 3),
    alpha: alpha * Math.min(1, (1 - share) / (1 - fadeFrom), (age + 1) / (fadeIn + 1)),
    scaleX: effect.scaleX,
    scaleY: effect.scaleY,
    tint: effect.tint,
    blend: effect.additive ? Blend.luminous : undefined,
  });
}
