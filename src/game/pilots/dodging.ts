import { clamp, cos, distanceToRay, length, type Point, sin } from '../../core/maths.js';
import type { World } from '../../core/world.js';
import { topSpeed } from '../../systems/player/handling.js';
import { canCrash, type Ground, imagine, SAMPLE } from './flying.js';
import { ahead, type Seen } from './motion.js';
import type { SeenBeam, Sight } from './sight.js';
import type { Skill } from './skills.js';

const DETOURS = [0, 45, 90, 135, 180, 225, 270, 315].flatMap((angle) =>
  [22, 60, 150].map((reach) => ({ x: cos(angle) * reach, y: sin(angle) * reach })),
);
/** The danger of a hit. */
const HIT = 40;
const CLOSE_SHAVE = 0.6;
/** Terrain that is further off than its next thought, and these ticks more, can wait. */
const BRAKING_TICKS = 10;

/** Imagines flying to the goal and to points all around, and picks the best mix of safe and near. */
export function choosePoint(
  world: World,
  ship: number,
  goal: Point,
  sight: Sight,
  ground: Ground,
  skill: Skill,
): { point: Point; danger: number } {
  const { Position, Hitbox } = world.components;
  const { horizon, margin } = skill;
  const self = { x: Position.x[ship], y: Position.y[ship] };
  const lag = world.state.tick - sight.tick;
  const reach = topSpeed(world, ship) * horizon * 0.6 + margin + 30;
  const tracks = sight.threats
    .map((seen) => ahead(seen, lag))
    .filter((seen) => closestPass(seen, self, horizon) < reach + seen.radius)
    .map((seen) => ({ seen, nearness: closestPass(seen, self, horizon / 2) - seen.radius }))
    .sort((a, b) => a.nearness - b.nearness)
    .slice(0, skill.attention)
    .map(({ seen }) => trackOf(seen, horizon));
  if (tracks.length === 0 && sight.beams.length === 0 && !canCrash(ground)) return { point: goal, danger: 0 };

  const detours = DETOURS.filter((detour) => world.state.flight !== 'rail' || detour.y === 0);
  const soon = skill.thinksEvery + BRAKING_TICKS;
  let best = { point: goal, danger: 0, cost: Infinity };
  for (const point of [goal, self, ...detours.map(({ x, y }) => ({ x: self.x + x, y: self.y + y }))]) {
    const { path, crash, closeShave } = imagine(world, ship, point, horizon, ground);
    const danger = dangerAlong(path, tracks, sight.beams, lag, Hitbox.radius[ship], margin);
    const wreck = crash <= soon ? (3 * HIT) / (1 + crash / 8) : closeShave <= soon ? CLOSE_SHAVE : 0;
    const end = path[path.length - 1];
    const cost = danger + wreck + length(end.x - goal.x, end.y - goal.y) / 100;
    if (cost < best.cost) best = { point, danger, cost };
    if (danger + wreck === 0 && point === goal) break;
  }
  return best;
}

/** It takes a curve for its chord. */
function closestPass(seen: Seen, to: Point, ticks: number): number {
  const end = ahead(seen, ticks);
  const [dx, dy] = [end.x - seen.x, end.y - seen.y];
  const share = clamp(((to.x - seen.x) * dx + (to.y - seen.y) * dy) / (dx * dx + dy * dy || 1), 0, 1);
  return length(seen.x + dx * share - to.x, seen.y + dy * share - to.y);
}

/** Where a threat will be at each sample. */
function trackOf(seen: Seen, ticks: number): Seen[] {
  const track: Seen[] = [];
  for (let tick = SAMPLE; tick <= ticks; tick += SAMPLE) track.push(ahead(track.at(-1) ?? seen, SAMPLE));
  return track;
}

/** Near misses count a little and hits a lot; the sooner, the more. */
function dangerAlong(
  path: Point[],
  tracks: Seen[][],
  beams: SeenBeam[],
  lag: number,
  radius: number,
  margin: number,
): number {
  const risk = (gap: number): number => (gap < 2 ? HIT : gap < margin ? (4 * (margin - gap)) / margin : 0);
  let danger = 0;
  path.forEach(({ x, y }, index) => {
    const time = (index + 1) * SAMPLE;
    let worst = 0;
    for (const track of tracks) {
      const threat = track[index];
      const dx = threat.x - x;
      const dy = threat.y - y;
      const near = threat.radius + radius + margin;
      if (dx * dx + dy * dy < near * near) worst += risk(length(dx, dy) - threat.radius - radius);
    }
    for (const beam of beams) {
      const gap =
        distanceToRay(x - beam.x, y - beam.y, beam.angle + beam.turn * (time + lag), beam.length) -
        beam.width / 2 -
        radius;
      worst += risk(gap - margin / 2) * (beam.lit ? 1 : time / 80);
    }
    danger += worst / (1 + time / 8);
  });
  return danger;
}
