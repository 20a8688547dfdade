import { hasComponent } from 'bitecs';
import type { StepOf } from '../../content/schema/script.js';
import { attach, detach } from '../../core/attach.js';
import { Not, query } from '../../core/query.js';
import { removeNow, withRiders } from '../../core/riders.js';
import { inView } from '../../core/space.js';
import type { World } from '../../core/world.js';
import { placeEnemy } from '../../prefabs/enemy.js';
import { startOfPath } from '../../prefabs/path.js';
import { warpIn } from './warp-in.js';

const RANK = { width: 40, height: 36, margin: 60, entry: 240, lowestStart: 0.3 };

type Entrance = NonNullable<StepOf<'formation'>['entrance']>;

/** Sets a marching block going. Each one that a run has met makes the next faster and lower. */
export function placeFormation(world: World, step: StepOf<'formation'>, index: number): void {
  const { Marcher, Course, Transient, Solid, Anchored, Path, Docking } = world.components;
  const { state } = world;
  const { width, height } = world.content.stage.field;
  const spacing = Math.min(RANK.width, (width - 2 * RANK.margin) / step.columns);
  const x = state.camera.x + (width - spacing * (step.columns - 1)) / 2;
  const y =
    state.camera.y +
    Math.min(step.top + step.lower * state.formationsSeen, Math.max(step.top, height * RANK.lowestStart));
  removeNow(world, query(world, [Marcher]));
  let size = 0;
  step.rows.forEach((kinds, row) => {
    for (let column = 0; column < step.columns; column++) {
      const slot = { x: column * spacing, y: row * RANK.height };
      const above = RANK.entry + Math.abs(column - step.columns / 2) * 14;
      const entry = { x: x + slot.x, y: state.camera.y + slot.y - above };
      const flight = step.entrance && flightOf(step.entrance, step.columns, row, column);
      const start = flight ? startOfPath(world, flight.path, entry, flight) : entry;
      const invader = placeEnemy(world, { enemy: kinds[column % kinds.length], ...start, ...flight });
      if (invader === undefined) continue;
      if (flight && inView(world, start.x, start.y)) warpIn(world, invader);
      attach(world, invader, Marcher, slot);
      if (hasComponent(world, invader, Path)) attach(world, invader, Docking);
      for (const freedom of [Course, Transient, Solid]) detach(world, invader, freedom);
      for (const rider of withRiders(world, invader)) detach(world, rider, Anchored);
      size++;
    }
  });
  const speed = step.speed * (1 + step.faster * state.formationsSeen++) * world.difficulty.speed;
  state.formation = { step: index, x, y, direction: 1, speed, size, stride: 0, gathered: false };
}

/** Each half of the block fills row by row, from the middle outwards. */
function flightOf(
  { paths, squad, gap, pause }: Entrance,
  columns: number,
  row: number,
  column: number,
): { path: string; flip: boolean; delay: number } {
  const fromMiddle = column - (columns - 1) / 2;
  const place = row * Math.ceil(columns / 2) + Math.floor(Math.abs(fromMiddle));
  const squads = Math.floor(place / squad);
  return { path: paths[squads % paths.length], flip: fromMiddle > 0, delay: place * gap + squads * pause };
}

/** Has what is left of the formation leave, the front row first. */
export function disband(world: World, { path, gap }: StepOf<'disband'>): void {
  const { Marcher, Departure } = world.components;
  for (const [place, member] of query(world, [Marcher, Not(Departure)])
    .toReversed()
    .entries()) {
    attach(world, member, Departure, { path: world.tables.paths.idOf(path), ticks: place * gap });
  }
}
