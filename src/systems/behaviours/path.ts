import { hasComponent } from 'bitecs';
import { GunSpan, NO_PATH } from '../../components/values.js';
import { detach } from '../../core/attach.js';
import { polyline } from '../../core/curves.js';
import { ageOf } from '../../core/entities.js';
import { angleOf, cos, type Point, sin } from '../../core/maths.js';
import { moveTo } from '../../core/move-to.js';
import { query } from '../../core/query.js';
import { durationOf, type Leg, pointOnLeg, type Route, routeOf } from '../../core/route.js';
import type { World } from '../../core/world.js';
import { kindOf } from '../../prefabs/enemy.js';
import { attachMotion, WIDEST_SOLID_HALF } from '../../prefabs/motion.js';
import { attachPath, LEAD_IN } from '../../prefabs/path.js';
import { mountGuns } from '../../prefabs/riders.js';
import { faceAlong } from './bearing.js';

/** Flies enemies along their paths, fires at the cues, and hands them on when their paths end. */
export function pathSystem(world: World): void {
  const { Path, Position, Velocity } = world.components;
  for (const entity of query(world, [Path, Position, Velocity])) {
    if (Path.delay[entity] > 0) Path.delay[entity]--;
    else advance(world, entity, routeWithId(world, Path.id[entity]));
  }
}

function routeWithId({ routes, tables }: World, id: number): Route {
  const route = routes.get(id) ?? routeOf(tables.paths.kinds[id]);
  routes.set(id, route);
  return route;
}

function advance(world: World, entity: number, route: Route): void {
  const { Path } = world.components;
  const duration = (leg: Leg): number => durationOf(leg, Path.speed[entity], Path.pace[entity]);
  let leg = currentLeg(world, entity, route);
  Path.time[entity]++;
  while (Path.time[entity] >= duration(leg)) {
    if (leg.fire) mountGuns(world, entity, [{ pattern: leg.fire, x: 0, y: 0, delay: 0 }], GunSpan.volley);
    const next = Path.leg[entity] + 1 < route.legs.length ? Path.leg[entity] + 1 : route.restart;
    if (next === undefined) {
      finish(world, entity, route, leg);
      return;
    }
    // Spare time carries over, to keep the speed even. A halt drops it, to last its ticks exactly.
    Path.time[entity] = isHalt(route.legs[next]) ? 0 : Path.time[entity] - duration(leg);
    Path.leg[entity] = next;
    leg = route.legs[next];
  }
  flyTo(world, entity, pointOnLeg(leg, Path.time[entity] / duration(leg)));
}

function currentLeg({ components: { Path } }: World, entity: number, { legs }: Route): Leg {
  if (Path.leg[entity] !== LEAD_IN) return legs[Path.leg[entity]];
  return { curve: polyline([{ x: Path.fromX[entity], y: Path.fromY[entity] }, legs[0].curve.points[0]]), ease: 'both' };
}

function isHalt({ curve, ticks }: Leg): boolean {
  return curve.points.length === 1 && ticks !== 0;
}

function flyTo(world: World, entity: number, point: Point): void {
  const { Path, Velocity } = world.components;
  const x = Path.originX[entity] + point.x * Path.signX[entity];
  const y = Path.originY[entity] + point.y * Path.signY[entity];
  moveTo(world, entity, x, y);
  faceAlong(world, entity, Velocity.x[entity], Velocity.y[entity]);
}

/** A boss patrols around the end, a member of a formation makes for its slot, and any other enemy flies on. */
function finish(world: World, entity: number, { exit }: Route, last: Leg): void {
  const { Path, Position, Velocity, Patrol, Docking, Bearing, Solid } = world.components;
  flyTo(world, entity, pointOnLeg(last, 1));
  const [x, y] = [Position.x[entity] + Velocity.x[entity], Position.y[entity] + Velocity.y[entity]];
  const angle = angleOf(cos(exit) * Path.signX[entity], sin(exit) * Path.signY[entity]);
  const speed = (last.speed ?? Path.speed[entity]) * Path.pace[entity];
  const [kind, next] = [kindOf(world, entity), Path.next[entity]];
  detach(world, entity, Path);
  if (next !== NO_PATH) {
    attachPath(world, entity, world.tables.paths.names[next], { speed: kind.speed, from: { x, y } });
  } else if (hasComponent(world, entity, Patrol)) {
    [Patrol.x[entity], Patrol.y[entity]] = [x, y];
  } else if (hasComponent(world, entity, Docking)) {
    Docking.speed[entity] = speed;
  } else {
    detach(world, entity, Bearing);
    attachMotion(world, entity, kind, angle, speed, ageOf(world, entity) + 1);
    if (world.terrain?.blocks(x, y, WIDEST_SOLID_HALF)) detach(world, entity, Solid);
  }
}
