// The Storm scene, which both engines build from these same figures.
import { between, type RandomState } from '../../src/core/random.js';

export const FIELD = { width: 960, height: 540 };
export const LIFE_TICKS = 120;
export const SPEED = 1.5;
export const RADIUS = { bullet: 3, target: 8, ship: 4 };
export const SHIP = { x: 480, y: 300 };
export const TARGETS = Array.from({ length: 100 }, (_, i) => ({
  x: 48 + (i % 10) * 96,
  y: 27 + Math.floor(i / 10) * 54,
}));

export interface Launch {
  x: number;
  y: number;
  angle: number;
}

/** A flight that stays inside the field for all of its life. */
export function nextLaunch(random: RandomState): Launch {
  const half = (SPEED * LIFE_TICKS) / 2;
  const angle = between(random, 0, 360);
  const radians = (angle * Math.PI) / 180;
  return {
    x: between(random, half, FIELD.width - half) - Math.cos(radians) * half,
    y: between(random, half, FIELD.height - half) - Math.sin(radians) * half,
    angle,
  };
}

/** The first bullets have lives of every length, so that they do not all end at once. */
export const firstLife = (index: number): number => 1 + (index % LIFE_TICKS);

export interface Work {
  launched: number;
  targetHits: number;
  shipHits: number;
}

export interface Storm {
  /** One tick, and its draw calls. */
  frame(): void;
  /** How many bullets the last frame drew. */
  drawn(): number;
  work: Work;
  gl: WebGLRenderingContext | WebGL2RenderingContext;
}

export type Engine = 'starwake' | 'phaser';

export interface Measurement extends Work {
  milliseconds: number;
  drawn: number;
}

declare global {
  interface Window {
    measure(engine: Engine, bullets: number): Promise<Measurement>;
  }
}
