// Profiles that are moments from the end of a stage, flown there by pilots, so that browser tests need not be.
import { mkdirSync, writeFileSync } from 'node:fs';
import { createGame } from '../../src/game/create-game.js';
import { newCampaign, nextStage } from '../../src/game/modes/campaign.js';
import { encodeBackup } from '../../src/game/profile/backup.js';
import { newProfile } from '../../src/game/profile/profile.js';
import { newRecord } from '../../src/game/profile/records.js';
import { encodeReplay } from '../../src/game/replays/replay-file.js';
import { simulate } from '../../src/game/simulate.js';

const FOLDER = 'node_modules/.cache/starwake/saves';

function save(name, campaign, pilot, options = {}) {
  const start = () => createGame({ ...nextStage(campaign), ...options });
  const { ticks } = simulate(start(), pilot);
  const file = encodeReplay(simulate(start(), pilot, ticks - 1));
  const purpose = { mode: 'campaign', campaign };
  const run = newRecord({ kind: 'run', id: name, time: 1, title: name, summary: '', purpose, file });
  // One quest short of the second ship.
  const profile = { ...newProfile(), taught: true, quests: ['siege-2/chain'], campaign };
  writeFileSync(`${FOLDER}/${name}.backup`, encodeBackup({ profile, records: [run] }));
}

mkdirSync(FOLDER, { recursive: true });
const fresh = newCampaign('easy', 1);
save('first-stage', fresh, 'expert');
save('last-stage', { ...fresh, cleared: 7, score: 500_000 }, 'expert', { bossPhase: 4, invulnerable: true });
save('lost-to-boss', fresh, 'idle', { bossPhase: 0, score: 8000 });
writeFileSync(
  `${FOLDER}/sitter.replay`,
  encodeReplay(simulate(createGame({ stage: 'ascent-endless', seed: 2 }), 'sitter')),
);
