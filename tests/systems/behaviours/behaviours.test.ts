import { describe, expect, it } from 'vitest';
import { attach } from '../../../src/core/attach.js';
import { teleport } from '../../../src/core/entities.js';
import { length } from '../../../src/core/maths.js';
import { distanceBetween, inView } from '../../../src/core/space.js';
import { collisionSystem } from '../../../src/game/systems.js';
import { spawnPlayer } from '../../../src/prefabs/player.js';
import { armourSystem } from '../../../src/systems/behaviours/armour.js';
import { blinkSystem } from '../../../src/systems/behaviours/blink.js';
import { chaseSystem } from '../../../src/systems/behaviours/chase.js';
import { courseSystem } from '../../../src/systems/behaviours/course.js';
import { dashSystem } from '../../../src/systems/behaviours/dash.js';
import { hatchSystem } from '../../../src/systems/behaviours/hatch.js';
import { hoverSystem } from '../../../src/systems/behaviours/hover.js';
import { mendSystem } from '../../../src/systems/behaviours/mend.js';
import { patrolSystem } from '../../../src/systems/behaviours/patrol.js';
import { swerveSystem } from '../../../src/systems/behaviours/swerve.js';
import { weaveSystem } from '../../../src/systems/behaviours/weave.js';
import { zigzagSystem } from '../../../src/systems/behaviours/zigzag.js';
import { firingSystem } from '../../../src/systems/firing.js';
import { movementSystem } from '../../../src/systems/movement.js';
import {
  all,
  enemyAt,
  headingOf,
  healthOf,
  ofType,
  placeOf,
  runSystems,
  shotAt,
  speedOf,
  velocityOf,
  worldWith,
} from '../../support/world.js';

/** One enemy that flies down from (100, 100), and a player below and to its right at 45 degrees. */
function scene(kind, x = 100) {
  const world = worldWith({
    enemies: { subject: { speed: 2, ...kind } },
    patterns: { gun: { cooldown: 1, emitters: [{ shape: 'fan' }] } },
  });
  const ship = spawnPlayer(world, { x: 400, y: 400 });
  return { world, ship, enemy: enemyAt(world, 'subject', x, 100), ...world.components };
}

/** The enemy's place after each tick. */
function trail({ world, enemy }, ticks, ...systems) {
  return Array.from({ length: ticks }, () => {
    runSystems(world, 1, ...systems, movementSystem);
    return placeOf(world, enemy);
  });
}

describe('how enemies move', () => {
  it('courseSystem turns a course into velocity', () => {
    const { world, enemy, Course } = scene({});
    Course.angle[enemy] = 0;
    Course.throttle[enemy] = 0.5;
    courseSystem(world);
    expect(velocityOf(world, enemy)).toEqual({ x: 1, y: 0 });
  });

  it('hoverSystem halts an enemy at a depth, then sends it on', () => {
    const path = trail(scene({ hover: { depth: 100, ticks: 100 } }), 200, hoverSystem, courseSystem);
    expect(path[49].y).toBe(200);
    expect(path[145].y).toBe(path[80].y);
    expect(path[199].y - path[198].y).toBeCloseTo(2);
  });

  it.each([
    [100, 60],
    [440, 120],
  ])('swerveSystem bends a course from x = %d towards the middle', (x, heading) => {
    const { world, enemy } = scene({ swerve: { after: 10, ticks: 15, turn: 2 } }, x);
    runSystems(world, 10, swerveSystem, courseSystem);
    expect(headingOf(world, enemy)).toBe(90);
    runSystems(world, 50, swerveSystem, courseSystem);
    expect(headingOf(world, enemy)).toBe(heading);
  });

  it.each([
    [100, 45],
    [20, 70],
  ])('chaseSystem turns to the nearest player for %d ticks', (ticks, heading) => {
    const { world, enemy } = scene({ chase: { ticks, turn: 1 } });
    spawnPlayer(world, { x: 20, y: 700 });
    runSystems(world, 100, chaseSystem, courseSystem);
    expect(headingOf(world, enemy)).toBe(heading);
  });

  it('zigzagSystem turns at random moments', () => {
    const path = trail(scene({ zigzag: { angle: 60, every: 20 } }, 270), 300, zigzagSystem, courseSystem);
    const turns = path.flatMap(({ x }, i) =>
      i > 1 && (x - path[i - 1].x) * (path[i - 1].x - path[i - 2].x) < 0 ? [i] : [],
    );
    expect(new Set(turns.slice(1).map((turn, i) => turn - turns[i])).size).toBeGreaterThan(4);
  });

  it('zigzagSystem bounces off both edges', () => {
    const xs = trail(scene({ zigzag: { angle: 80, every: 9000 } }), 900, zigzagSystem, courseSystem).map(({ x }) => x);
    expect(Math.abs(Math.min(...xs) - 10)).toBeLessThan(2);
    expect(Math.abs(Math.max(...xs) - 530)).toBeLessThan(2);
  });

  it('weaveSystem swings across the course by its width', () => {
    const path = trail(scene({ weave: { width: 30, period: 40 } }), 40, courseSystem, weaveSystem);
    expect([9, 19, 29, 39].map((tick) => Math.round(path[tick].x))).toEqual([130, 100, 70, 100]);
    expect(path[39].y).toBeCloseTo(180);
  });

  it('dashSystem stops, warns, and charges where the player was', () => {
    const { world, enemy, ship } = scene({ dash: { after: 5, warning: 40, boost: 3 } });
    expect(ofType(runSystems(world, 35, dashSystem, courseSystem), 'dive')).toHaveLength(1);
    expect(speedOf(world, enemy)).toBe(0);
    teleport(world, ship, 100, 600);
    runSystems(world, 60, dashSystem, courseSystem);
    expect([headingOf(world, enemy), speedOf(world, enemy)]).toEqual([45, expect.closeTo(6)]);
  });

  it('blinkSystem jumps, but never off screen or near a player', () => {
    const { world, enemy, ship } = scene({ blink: { every: 30, distance: 200 } });
    let jumps = 0;
    for (let i = 0; i < 100; i++) {
      const from = placeOf(world, enemy);
      if (runSystems(world, 30, blinkSystem).length === 0) continue;
      const { x, y } = placeOf(world, enemy);
      expect(length(x - from.x, y - from.y)).toBeCloseTo(200);
      expect(inView(world, x, y, 10)).toBe(true);
      expect(distanceBetween(world, enemy, ship)).toBeGreaterThan(100);
      jumps++;
    }
    expect(jumps).toBeGreaterThan(10);
  });

  it('patrolSystem eases onto a figure of eight', () => {
    const subject = scene({});
    attach(subject.world, subject.enemy, subject.Patrol, { x: 270, y: 200, width: 100, height: 20, period: 600 });
    const path = trail(subject, 800, patrolSystem).slice(200);
    const reach = (axis, middle) => Math.max(...path.map((place) => Math.abs(place[axis] - middle)));
    expect([reach('x', 270), reach('y', 200)]).toEqual([expect.closeTo(100, -1), expect.closeTo(20, -1)]);
  });
});

describe('what enemies do', () => {
  it('armourSystem deflects shots and holds fire while shut', () => {
    const { world, enemy } = scene({ health: 10, gun: 'gun', armour: { closed: 40, open: 20 } });
    const spell = (ticks) => {
      shotAt(world, 100, 100);
      return new Set(runSystems(world, ticks, armourSystem, firingSystem, collisionSystem).map((event) => event.type));
    };
    expect([spell(40), spell(20), spell(40)]).toEqual([
      new Set(['deflect']),
      new Set(['hit', 'enemy-shot']),
      new Set(['deflect']),
    ]);
    expect(healthOf(world, enemy)).toBe(9);
  });

  it('hatchSystem launches a brood at a player, and none from off screen', () => {
    const world = worldWith({
      enemies: { mother: { hatch: { enemy: 'young', every: 20, count: 3 } }, young: { speed: 1 } },
    });
    spawnPlayer(world, { x: 400, y: 400 });
    enemyAt(world, 'mother', 100, 100);
    enemyAt(world, 'mother', 100, -100);
    runSystems(world, 40, hatchSystem);
    expect(all(world, 'Course')).toHaveLength(6);
    expect(headingOf(world, all(world, 'Course')[1])).toBe(45);
  });

  it('mendSystem heals others in range up to full, and not the mender or a beaten boss', () => {
    const { world, enemy, Health } = scene({ health: 1000, mend: { every: 10, range: 100, amount: 5 } });
    const patients = [enemy, ...[150, 150, 300, 150].map((x) => enemyAt(world, 'tough', x, 100))];
    for (const [i, health] of [500, 500, 998, 500, 0].entries()) Health.current[patients[i]] = health;
    runSystems(world, 20, mendSystem);
    expect(patients.map((patient) => healthOf(world, patient))).toEqual([500, 510, 1000, 500, 0]);
  });
});
