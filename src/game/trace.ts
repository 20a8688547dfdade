import { hasComponent } from 'bitecs';
import { builtIn } from '../content/built-in.js';
import type { Content } from '../content/content.js';
import { InputError, oneOf } from '../content/errors.js';
import { LIMITS } from '../content/limits.js';
import { linkContent } from '../content/linking.js';
import { enemySchema } from '../content/schema/enemy.js';
import { setupSchema } from '../content/schema/setup.js';
import { STAGE_FORMAT, STAGE_VERSION, type Stage, stageSchema } from '../content/schema/stage.js';
import { validate } from '../content/validate.js';
import { bulletsOf } from '../core/bullets.js';
import { ageOf } from '../core/entities.js';
import { angleOf, length } from '../core/maths.js';
import { buildWorld, type World } from '../core/world.js';
import { assembleEnemy } from '../prefabs/enemy.js';
import { attachGun } from '../prefabs/gun.js';
import { spawnPlayer } from '../prefabs/player.js';
import { guard } from '../systems/combat/guard.js';
import { addSystem } from './extension.js';
import { step } from './step.js';

const GUN = { x: 270, y: 180 };
const TARGET = { x: 200, y: 600 };
const ANYWHERE = -1e9;
const CAPACITY = { bullets: 16_000, actors: LIMITS.actors };
const MOST_SHOTS = 200_000;

export interface TraceOptions {
  pattern: string;
  ticks: number;
  rank: number;
  /** With none, `$rand` is drawn from seed 1. */
  rand?: number;
}

export type Shot = Record<'tick' | 'angle' | 'speed' | 'x' | 'y', number>;

/** The shots of one volley of a pattern, fired through all the game's systems at a ship that stands still. */
export function trace(stage: Stage, options: TraceOptions): Shot[] {
  const world = buildWorld(rangeFor(stage, options), validate(setupSchema, {}));
  guard(world, spawnPlayer(world, TARGET), Infinity);
  attachGun(world, assembleEnemy(world, { enemy: 'gun', ...GUN }), options.pattern, 0);
  const shots: Shot[] = [];
  addSystem(world, 'firing', () => {
    for (const bullet of bulletsOf(world)) if (ageOf(world, bullet) === 0) shots.push(shotOf(world, bullet));
  });
  while (world.state.tick < options.ticks) {
    if (shots.length > MOST_SHOTS)
      throw new InputError(`more than the limit of ${MOST_SHOTS} shots by tick ${world.state.tick}: trace fewer ticks`);
    step(world);
  }
  return shots;
}

/** An empty field, whose data sets aside the rules of fairness and fixes `$rank` and `$rand`. */
function rangeFor({ patterns, bullets }: Stage, { pattern, rank, rand }: TraceOptions): Content {
  const { library } = builtIn;
  const known = { ...library.patterns, ...patterns };
  oneOf('pattern', pattern, Object.keys(known));
  const header = { format: STAGE_FORMAT, version: STAGE_VERSION, id: 'trace', name: 'Trace' };
  const blank = validate(stageSchema, { ...header, script: [{ do: 'calm', wait: LIMITS.runTicks }] });
  const gun = validate(enemySchema, { sprite: 'buoy', radius: 2, gun: pattern });
  const content = linkContent({ ...blank, patterns, bullets, enemies: { gun } }, library);
  const written = JSON.stringify(content.patterns);
  const fixed: Content['patterns'] = JSON.parse(
    rand === undefined ? written : written.replaceAll('$rand', `(${rand})`),
  );
  for (const each of Object.values(fixed))
    Object.assign(each, { cooldown: Infinity, jitter: 0, life: LIMITS.runTicks });
  return {
    ...content,
    patterns: fixed,
    stage: { ...content.stage, fireMargin: ANYWHERE, capacity: CAPACITY },
    tuning: { ...content.tuning, pointBlank: 0 },
    difficulties: { ...content.difficulties, normal: { ...content.difficulties.normal, rank } },
  };
}

function shotOf(world: World, bullet: number): Shot {
  const { Position, Velocity, Steering } = world.components;
  const [x, y] = [Velocity.x[bullet], Velocity.y[bullet]];
  const [angle, speed] = hasComponent(world, bullet, Steering)
    ? [Steering.angle[bullet], Steering.speed[bullet]]
    : [angleOf(x, y), length(x, y)];
  const rounded = (value: number): number => Math.round(value * 1000) / 1000 + 0;
  return {
    tick: world.state.tick,
    angle: rounded(((angle % 360) + 360) % 360) % 360,
    speed: rounded(speed),
    x: rounded(Position.x[bullet]),
    y: rounded(Position.y[bullet]),
  };
}
