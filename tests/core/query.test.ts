import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { attach, detach } from '../../src/core/attach.js';
import { markDead, removeDead } from '../../src/core/entities.js';
import { Not, query } from '../../src/core/query.js';
import { defineComponent } from '../../src/game/extension.js';
import { faultOf } from '../content/stages.js';
import { enemyAt, orbAt, SEEDED, worldWith } from '../support/world.js';

describe('a query', () => {
  it('finds what asking each entity would, oldest first, whatever has come and gone', () => {
    const action = fc.tuple(fc.constantFrom('enemy', 'bullet', 'A', 'B', 'kill', 'remove', 'ask'), fc.nat());
    const agrees = (actions) => {
      const world = worldWith();
      const tags = { A: defineComponent(world, 'A'), B: defineComponent(world, 'B') };
      let entities = [];
      const ask = () => {
        const [withA, withB] = ['A', 'B'].map((tag) => entities.filter((entity) => entity[tag]));
        const ids = (list) => list.map(({ id }) => id);
        expect(query(world, [world.components.Position])).toEqual(ids(entities));
        expect(query(world, [tags.A, tags.B])).toEqual(ids(withA.filter(({ B }) => B)));
        expect(query(world, [tags.B, Not(tags.A)])).toEqual(ids(withB.filter(({ A }) => !A)));
      };
      for (const [name, pick] of actions) {
        const chosen = entities[pick % entities.length];
        if (name === 'enemy') entities.push({ id: enemyAt(world, 'dummy', 0, 0) });
        else if (name === 'bullet') entities.push({ id: orbAt(world, 0, 0) });
        else if (name === 'remove') removeDead(world);
        else if (name === 'ask') ask();
        else if (chosen && name === 'kill') {
          markDead(world, chosen.id);
          entities = entities.filter((entity) => entity !== chosen);
        } else if (chosen) {
          (chosen[name] ? detach : attach)(world, chosen.id, tags[name]);
          chosen[name] = !chosen[name];
        }
      }
      ask();
    };
    fc.assert(fc.property(fc.array(action, { minLength: 30, maxLength: 80 }), agrees), SEEDED);
  });

  it('does not change under a loop that spawns, kills and asks again', () => {
    const world = worldWith();
    const { Enemy } = world.components;
    const first = Array.from({ length: 6 }, () => enemyAt(world, 'dummy', 0, 0));
    const visited = [];
    for (const enemy of query(world, [Enemy])) {
      visited.push(enemy);
      detach(world, enemy, Enemy);
      enemyAt(world, 'dummy', 0, 0);
      query(world, [Enemy]);
    }
    expect(visited).toEqual(first);
  });

  it("refuses another world's component, a missing one, and a list with nothing to have", () => {
    const world = worldWith();
    for (const term of [worldWith().components.Enemy, undefined, Not(worldWith().components.Enemy)]) {
      expect(faultOf(() => query(world, [world.components.Position, term]))).toMatch(/this world's components/);
    }
    for (const terms of [[], [Not(world.components.Enemy)]]) {
      expect(faultOf(() => query(world, terms))).toMatch(/at least one component/);
    }
  });
});
