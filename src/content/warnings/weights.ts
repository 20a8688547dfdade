import type { Content } from '../content.js';
import type { EnemyKind } from '../schema/enemy.js';
import { type Emitter, type Pattern, volleyLength } from '../schema/pattern.js';
import { formsOf, loopsForEver } from './cast.js';
import { outputsOf, pixelsOf } from './script-output.js';

// A rough measure of what each enemy keeps on the field if nobody shoots it.

export const BULLET_LIFE = 900;
/** About the width of an ordinary sprite. */
const USUAL_ART = 50;

const MEASURES = ['actors', 'bullets', 'pixels', 'bulletPixels', 'mends'] as const;
/** Actors and bullets alive, the pixels that each draw, and menders at work in each tick. */
export type Weight = Record<(typeof MEASURES)[number], number>;

const weigh = (measure: (name: keyof Weight) => number): Weight =>
  Object.fromEntries(MEASURES.map((name) => [name, Math.min(measure(name), Number.MAX_SAFE_INTEGER)])) as Weight;
const only = (some: Partial<Weight>): Weight => weigh((name) => some[name] ?? 0);
export const times = (count: number, weight: Weight): Weight => weigh((name) => count * weight[name]);
export const total = (weights: Weight[]): Weight => weigh((name) => weights.reduce((sum, each) => sum + each[name], 0));
export const heaviest = (weights: Weight[]): Weight =>
  weigh((name) => Math.max(0, ...weights.map((each) => each[name])));

export class Scales {
  private readonly known = new Map<object, Weight>();
  /** How far something flies before it is out of sight. */
  private readonly crossing: number;

  constructor(private readonly content: Content) {
    this.crossing = (content.stage.field.width + content.stage.field.height) / 2;
  }

  /** Ticks before an enemy leaves of its own accord. */
  stayOf({ speed, hover, chase, falls, role, path: own }: EnemyKind, path = own): number {
    const route = path === undefined ? undefined : this.content.paths[path];
    if (role === 'objective' || (route ? loopsForEver(route) : speed === 0 && !falls)) return Infinity;
    const halts = route?.points.reduce((ticks, { halt }) => ticks + halt, 0) ?? 0;
    return this.crossing / (route?.speed ?? (speed || 3)) + halts + (hover?.ticks ?? 0) + (chase?.ticks ?? 0);
  }

  /** An enemy, with all that it fires, carries, launches and breaks into. */
  enemy(name: string | undefined): Weight {
    if (name === undefined) return only({});
    const kind = this.content.enemies[name];
    return this.remembered(kind, () => {
      const { radius, scale, mend, tail, splits } = kind;
      const side = Math.max(2 * radius, USUAL_ART * scale);
      const [own, ...phases] = formsOf(kind).map((form) => this.armament(form, this.stayOf(kind)));
      const body = only({ actors: 1, pixels: side * side, mends: mend ? 1 / mend.every : 0 });
      const alive = total([
        body,
        own,
        heaviest(phases),
        times(tail?.count ?? 0, this.enemy(tail?.enemy)),
        this.enemy(tail?.tip),
      ]);
      return heaviest([alive, total([times(splits?.count ?? 0, this.enemy(splits?.into)), this.once(kind.farewell)])]);
    });
  }

  private armament({ gun, guns, parts, hatch }: ReturnType<typeof formsOf>[number], stay: number): Weight {
    const brood = hatch
      ? (hatch.count * Math.min(stay, this.stayOf(this.content.enemies[hatch.enemy]), BULLET_LIFE)) / hatch.every
      : 0;
    return total([
      this.gun(gun, stay),
      ...guns.map(({ pattern, mirror }) =>
        times(mirror ? 2 : 1, total([only({ actors: 1 }), this.gun(pattern, stay)])),
      ),
      ...parts.map(({ enemy, mirror }) => times(mirror ? 2 : 1, this.enemy(enemy))),
      times(brood, this.enemy(hatch?.enemy)),
    ]);
  }

  private gun(name: string | undefined, stay: number): Weight {
    if (name === undefined) return only({});
    const pattern: Pattern = this.content.patterns[name];
    const period = pattern.cooldown + pattern.jitter / 2 + volleyLength(pattern);
    return total([
      this.scripted(pattern, stay, pattern.cooldown),
      ...pattern.emitters.map((emitter) => {
        const life = Math.min(stay, this.lifeOf(emitter));
        const inOneVolley = Math.min(emitter.repeat, Math.ceil(life / emitter.every));
        return times(Math.max(inOneVolley, (emitter.repeat * life) / period), this.shot(emitter, pattern));
      }),
    ]);
  }

  private once(name: string | undefined): Weight {
    const pattern = name === undefined ? undefined : this.content.patterns[name];
    return pattern
      ? this.remembered(pattern, () =>
          total([
            this.scripted(pattern, Infinity, Infinity),
            ...pattern.emitters.map((emitter) => this.shot(emitter, pattern)),
          ]),
        )
      : only({});
  }

  private scripted(pattern: Pattern, stay: number, rest: number): Weight {
    const outputs = [pattern.script, ...(pattern.alongside ?? [])].map(outputsOf(this.content, pattern));
    const alive = outputs.map(({ shots, ticks, slowness, pixels }) => {
      if (shots === 0) return only({});
      const life = Math.min(stay, pattern.life ?? BULLET_LIFE, ((this.crossing / 2) * slowness) / shots);
      const share = Math.max(life / Math.max(life, ticks), life / (ticks + rest));
      return times(share, only({ bullets: shots, bulletPixels: pixels }));
    });
    return total(alive);
  }

  /** One repeat of an emitter. */
  private shot(emitter: Emitter, pattern: Pattern): Weight {
    if (emitter.shape === 'beam')
      return times(emitter.count, only({ actors: 1, pixels: emitter.width * this.crossing }));
    const count = emitter.shape === 'wall' ? this.crossing / emitter.spacing : emitter.count;
    const { shots, pixels } = outputsOf(this.content, pattern)(emitter.script);
    return times(
      count,
      heaviest([
        only({ bullets: 1 + shots, bulletPixels: pixelsOf(this.content, emitter) + pixels }),
        this.once(emitter.split?.into),
      ]),
    );
  }

  private lifeOf(emitter: Emitter): number {
    if (emitter.shape === 'beam') return emitter.warning + emitter.ticks;
    return Math.min(BULLET_LIFE, this.crossing / 2 / (emitter.accelerate?.to ?? emitter.speed));
  }

  private remembered(kind: object, work: () => Weight): Weight {
    const weight = this.known.get(kind) ?? work();
    this.known.set(kind, weight);
    return weight;
  }
}
