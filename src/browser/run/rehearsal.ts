import type { Catalogue } from '../../content/built-in.js';
import { linkContent } from '../../content/linking.js';
import { restore } from '../../core/restore.js';
import { snapshot } from '../../core/snapshot.js';
import { startGame } from '../../game/create-game.js';
import { Run } from '../../game/modes/run.js';
import { commandsAt, Recorder } from '../../game/replays/recording.js';
import { step } from '../../game/step.js';
import { newRunId } from '../storage/run-store.js';

/** Plays a run's commands again over edited content, unharmed, to reach the same moment. Nothing if the edit missed it. */
export function rehearse(run: Run, { stages, library }: Catalogue): Run | undefined {
  const stage = stages[run.world.content.stage.id];
  const content = stage && linkContent(stage, library);
  if (!content || JSON.stringify(content) === JSON.stringify(run.world.content)) return undefined;
  const replay = run.recorder.replay();
  const rehearsal = startGame(content, { ...replay.setup, invulnerable: true });
  while (rehearsal.state.tick < replay.ticks && rehearsal.state.outcome === 'playing')
    step(rehearsal, commandsAt(replay, rehearsal.state.tick));
  const world = startGame(content, replay.setup);
  restore(world, snapshot(rehearsal));
  const purpose = { mode: 'practice' as const, seats: run.purpose.seats };
  const edited = new Run(newRunId(), Recorder.continuing(world, replay), purpose, run.pilot);
  edited.edited = true;
  return edited;
}
