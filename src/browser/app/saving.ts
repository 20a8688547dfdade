import { strToU8 } from 'fflate';
import type { Library } from '../../content/schema/library.js';
import { afterClearing, type Campaign, isFinished } from '../../game/campaign.js';
import { campaignAfter } from '../../game/profile/profile.js';
import { expiredReplays, type Mode, newRecord, type SavedRecord } from '../../game/profile/records.js';
import { mergeScores, type Score, type TableKey, WHOLE_CAMPAIGN } from '../../game/profile/scores.js';
import type { Replay } from '../../game/replays/recording.js';
import { encodeReplay, replayToJson } from '../../game/replays/replay-file.js';
import type { Results } from '../../game/results.js';
import { wasHandedOver } from '../storage/handovers.js';
import type { App } from './app.js';
import { newRunId, type Run } from './run.js';
import type { Earnings } from './screens.js';
import { replaySummary } from './wording.js';

// What a run leaves in storage.

/** A run shorter than this is not worth a place among the recent ones. */
const SHORTEST_REPLAY_TICKS = 120;

function recordOf(run: Run, kind: SavedRecord['kind'], replay: Replay, file: Uint8Array): SavedRecord {
  const { id, purpose, slowed } = run;
  const title = replay.content.stage.name;
  return newRecord({
    kind,
    id,
    time: Date.now(),
    title,
    summary: replaySummary(replay, purpose.mode),
    purpose,
    slowed,
    file: new Uint8Array(file),
  });
}

export function suspendedRecord(run: Run): SavedRecord {
  const replay = run.recorder.replay();
  return recordOf(run, 'run', replay, encodeReplay(replay));
}

function canBeContinued({ id, purpose, world, closed }: Run): boolean {
  return purpose.mode !== 'practice' && world.state.outcome === 'playing' && !closed && !wasHandedOver(id);
}

/** Stores a run so that Continue can resume it, even if the page closes at once. */
export function suspend(app: App, run: Run): void {
  if (canBeContinued(run)) void app.records.put(suspendedRecord(run));
}

/** As `suspend`, but cheap enough for every few seconds of play: it is neither zipped nor journalled. */
export function autosave(app: App, run: Run): void {
  if (!canBeContinued(run)) return;
  const replay = run.recorder.replay();
  const file = strToU8(JSON.stringify(replayToJson(replay)));
  void app.records.put(recordOf(run, 'run', replay, file), { routine: true });
}

/** A new run takes the place of an unfinished one of the same campaign or front, which becomes a recent replay. */
export function retireSuspended(app: App, mode: Mode, stageName: string): void {
  for (const record of app.records.list('run')) {
    if (record.purpose?.mode !== mode || (mode === 'endless' && record.title !== stageName)) continue;
    // An import can bring back a run that was finished since, whose replay has this id already.
    const isTaken = app.records.list('replay').some(({ id }) => id === record.id);
    void app.records.supersede(record, { ...record, kind: 'replay', id: isTaken ? newRunId() : record.id });
  }
}

/** Ends a run: it can no longer be continued, only watched. */
export function closeRun(app: App, run: Run): void {
  run.closed = true;
  keepReplay(app, run);
  void app.records.remove([{ kind: 'run', id: run.id }]);
}

export function keepReplay(app: App, run: Run): void {
  const replay = run.recorder.replay();
  if (run.edited || replay.ticks < SHORTEST_REPLAY_TICKS) return;
  void storeReplay(app, recordOf(run, 'replay', replay, encodeReplay(replay)));
}

export async function storeReplay(app: App, record: SavedRecord): Promise<void> {
  await app.records.put(record);
  app.profiles.refresh();
  // With the scores unreadable, there is no telling which replays stand behind them.
  if (app.profiles.problem === undefined)
    await app.records.remove(expiredReplays(app.records.list(), app.profile.scores));
}

export function tableOf({ purpose, world }: Run): TableKey | undefined {
  if (purpose.mode === 'practice') return undefined;
  return {
    mode: purpose.mode,
    board: purpose.date ?? world.content.stage.id,
    difficulty: world.setup.difficulty,
    players: world.setup.players,
  };
}

export const campaignScoreId = (run: Run): string => `${run.id}-campaign`;

/** Stores all that a finished run earned, at the tick of its outcome. */
export function bank(app: App, run: Run, results: Results): Earnings {
  const { world, purpose } = run;
  const table = tableOf(run);
  const cleared = results.outcome === 'cleared';
  const entry = (id: string, key: TableKey, score: number, slowed: boolean): Score[] =>
    score > 0 ? [{ id, ...key, score, slowed, name: app.profile.name, time: Date.now() }] : [];
  const slowed = run.slowed || (purpose.campaign?.slowed ?? false);
  const campaign: Campaign | undefined =
    purpose.campaign && cleared ? { ...afterClearing(purpose.campaign, results), slowed } : undefined;
  const scores = [
    ...(table && (cleared || !purpose.campaign) ? entry(run.id, table, results.score, run.slowed) : []),
    ...(table && campaign && isFinished(campaign)
      ? entry(campaignScoreId(run), { ...table, board: WHOLE_CAMPAIGN }, campaign.score, slowed)
      : []),
  ];
  const quests = purpose.campaign
    ? results.questsDone.flatMap((done, i) =>
        done ? [`${world.content.stage.id}/${world.content.stage.quests[i].type}`] : [],
      )
    : [];
  app.profiles.refresh();
  const { campaign: stored, quests: questsBefore } = app.profile;
  app.updateProfile((profile) => ({
    ...profile,
    scores: mergeScores(profile.scores, scores),
    quests: [...new Set([...profile.quests, ...quests])],
    campaign: campaign ? campaignAfter(profile.campaign, campaign) : profile.campaign,
  }));
  closeRun(app, run);
  return {
    campaign,
    isOutdated: campaign !== undefined && stored !== null && campaignAfter(stored, campaign) === stored,
    scoreId: app.profile.scores.find(({ id }) => id === run.id)?.id,
    unlocks: newlyUnlocked(app.catalogue.library, questsBefore.length, app.profile.quests.length),
  };
}

function newlyUnlocked({ ships, accessories }: Library, before: number, after: number): string[] {
  return [...Object.values(ships), ...Object.values(accessories)]
    .filter(({ quests }) => quests > before && quests <= after)
    .map(({ title }) => title);
}
