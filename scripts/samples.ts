// Writes a sample of every stored format to a new folder of tests/samples: node scripts/run.js scripts/samples.ts v2
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { endlessStageId } from '../src/content/built-in.js';
import { FRONTS } from '../src/content/schema/fields.js';
import { createGame, type GameOptions } from '../src/game/create-game.js';
import { newCampaign, nextStage } from '../src/game/modes/campaign.js';
import type { PilotName } from '../src/game/pilots/pilot.js';
import { encodeBackup } from '../src/game/profile/backup.js';
import { DEFAULT_PAD } from '../src/game/profile/controls.js';
import { newProfile, readProfile } from '../src/game/profile/profile.js';
import { newRecord } from '../src/game/profile/records.js';
import { SCORING } from '../src/game/profile/scoring.js';
import { encodeReplay } from '../src/game/replays/replay-file.js';
import { simulate } from '../src/game/simulate.js';
import { publicNames } from './public-names.js';

const folder = `tests/samples/${process.argv[2]}`;
if (!process.argv[2] || existsSync(folder))
  throw new Error('Name a new folder. A released sample is never made again.');
mkdirSync(folder, { recursive: true });
const write = (name: string, content: Uint8Array | object): void =>
  writeFileSync(`${folder}/${name}`, content instanceof Uint8Array ? content : `${JSON.stringify(content, null, 2)}\n`);
const fly = (options: GameOptions, pilot: PilotName, ticks?: number): Uint8Array<ArrayBuffer> =>
  encodeReplay(simulate(createGame(options), pilot, ticks));

// Between them these use every weapon, and players go down and are revived.
for (const front of FRONTS)
  write(`${front}.replay`, fly({ stage: `${front}-2`, difficulty: 'hard', invulnerable: true }, 'expert'));
const team = { players: 4, ship: ['kestrel', 'swift', 'bastion', 'kestrel'], loadout: { weapon: 'fragment' } };
write('co-op.replay', fly({ stage: endlessStageId('ascent'), seed: 3, difficulty: 'brutal', ...team }, 'novice', 6000));

const stage = new Uint8Array(readFileSync('docs/examples/first-stage.json'));
const campaign = {
  ...newCampaign('hard', 7),
  cleared: 2,
  score: 310_000,
  otherScore: 95_000,
  xp: 420,
  upgrades: { hull: 1, power: 2, engine: 0, reactor: 0, magnet: 1 },
};
const profile = readProfile({
  ...newProfile(),
  name: 'Ωμέγα <星>',
  ship: 'swift',
  accessory: 'pennants',
  taught: true,
  quests: ['ascent-1/chain', 'intercept-1/grazes'],
  campaign,
  scores: [
    {
      id: 'first',
      mode: 'endless',
      board: 'siege-endless',
      difficulty: 'normal',
      scoring: SCORING,
      name: 'Ωμέγα <星>',
      score: 1200,
      players: 1,
      slowed: true,
      time: 1e12,
    },
  ],
  options: { music: 0.3, bullets: 'safe', reducedMotion: true, speed: 0.8, deadZone: 0.35 },
  pads: [{ id: 'A pad', bindings: { ...DEFAULT_PAD, up: [{ hat: 9, position: 0 }] } }],
});
const listed = { time: 1e12, title: 'Sample', summary: 'A sample' };
const records = [
  newRecord({
    kind: 'replay',
    id: 'first',
    ...listed,
    purpose: { mode: 'endless' },
    slowed: true,
    file: fly({ stage: 'siege-endless', lesson: true }, 'sitter'),
  }),
  newRecord({
    kind: 'run',
    id: 'second',
    ...listed,
    purpose: { mode: 'campaign', campaign, seats: ['mouse', 0] },
    file: fly({ ...nextStage(campaign), players: 2 }, 'novice', 900),
  }),
  newRecord({ kind: 'stage', id: 'first-stage/Sample', ...listed, file: stage }),
];
write('stage.json', stage);
write('profile.json', profile);
write('profile.backup', encodeBackup({ profile, records }));
write('names.json', publicNames());
