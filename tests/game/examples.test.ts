import { expect, it } from 'vitest';
import { restore } from '../../src/core/restore.js';
import { snapshot } from '../../src/core/snapshot.js';
import { createGame } from '../../src/game/create-game.js';
import { verifyReplay } from '../../src/game/replays/playback.js';
import { Recorder } from '../../src/game/replays/recording.js';
import { decodeReplay, encodeReplay } from '../../src/game/replays/replay-file.js';
import { createPilots } from '../../src/game/simulate.js';
import { all } from '../support/world.js';

/** The expert's flight, and the events, components and places that it met. Its replay must verify. */
function flown(stage) {
  const world = createGame({ stage });
  const [recorder, pilots, met] = [new Recorder(world), createPilots(world, 'expert'), new Set()];
  const start = snapshot(world);
  while (world.state.outcome === 'playing' && world.state.tick < 7200) {
    recorder.step(pilots.map((fly) => fly(world)));
    for (const { type, name } of world.events) met.add(type === 'boss-phase' ? name : type);
    if (world.state.tick % 20 !== 0) continue;
    met.add(world.state.setting.now.place);
    for (const component in world.components) if (all(world, component).length > 0) met.add(component);
    // Only what a snapshot holds goes on, so the replay shows whether that is everything.
    const saved = snapshot(world);
    restore(world, start);
    restore(world, saved);
  }
  expect(verifyReplay(decodeReplay(encodeReplay(recorder.replay()))).mismatch).toBeUndefined();
  return [...met];
}

it.each([
  ['example-entrance', ['Path', 'Docking', 'Marcher', 'dive', 'radio']],
  ['example-corridor', ['Barrier', 'gate', 'Midboss', 'Attachment', 'Muzzle', 'boss-destroyed', 'Segment', 'glacier']],
  ['example-boss', ['Falling Spiral', 'Night Garden', 'Second Thoughts', 'Script', 'forge', 'boss-destroyed']],
])('the expert clears %s, and meets what it is there to show', (stage, features) => {
  expect(flown(stage)).toEqual(expect.arrayContaining([...features, 'cleared']));
});
