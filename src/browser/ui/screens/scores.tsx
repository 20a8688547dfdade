import type { VNode } from 'preact';
import { CAMPAIGN, endlessStageId } from '../../../content/built-in.js';
import { DIFFICULTIES, FRONTS } from '../../../content/schema/fields.js';
import { dailyRun } from '../../../game/daily.js';
import { type Score, type TableKey, table, WHOLE_CAMPAIGN } from '../../../game/profile/scores.js';
import { capitalised, grouped } from '../../app/wording.js';
import { useApp, useScreenState } from '../context.js';
import { Menu } from '../menu.js';
import { Button, Choice, Readable } from '../widgets.js';
import { watchRecord } from './replays.js';

const MODES: Score['mode'][] = ['endless', 'campaign', 'daily'];

function boardsOf(mode: Score['mode'], scores: Score[]): string[] {
  if (mode === 'endless') return FRONTS.map(endlessStageId);
  if (mode === 'campaign') return [WHOLE_CAMPAIGN, ...CAMPAIGN];
  const dates = scores.filter((entry) => entry.mode === 'daily').map((entry) => entry.board);
  return [...new Set([dailyRun(Date.now()).date, ...dates.sort().reverse()])];
}

export function Scores(): VNode {
  const app = useApp();
  const { scores, difficulty } = app.profile;
  // It opens on the table of the latest score.
  const [latest] = scores.toSorted((a, b) => b.time - a.time);
  const [key, set] = useScreenState<TableKey>(
    latest ?? { mode: 'endless', board: endlessStageId(FRONTS[0]), difficulty, players: 1 },
  );
  const entries = table(scores, key);
  const boardName = (board: string): string =>
    board === WHOLE_CAMPAIGN ? 'Whole campaign' : (app.catalogue.stages[board]?.name ?? board);
  const setMode = (mode: Score['mode']): void =>
    set({ mode, board: boardsOf(mode, scores)[0], difficulty: mode === 'daily' ? 'normal' : key.difficulty });
  return (
    <Menu title="Scores">
      <Choice label="Mode" value={key.mode} values={MODES} show={capitalised} onChange={setMode} />
      <Choice
        label={key.mode === 'daily' ? 'Date' : 'Front'}
        value={key.board}
        values={boardsOf(key.mode, scores)}
        show={boardName}
        onChange={(board) => set({ board })}
      />
      {key.mode !== 'daily' && (
        <Choice
          label="Difficulty"
          value={key.difficulty}
          values={DIFFICULTIES}
          show={capitalised}
          onChange={(value) => set({ difficulty: value })}
        />
      )}
      <Choice
        label="Players"
        value={key.players}
        values={[1, 2, 3, 4]}
        show={String}
        onChange={(players) => set({ players })}
      />
      <hr />
      {entries.length === 0 && <p>No scores here yet.</p>}
      <div class="table">
        {entries.map((entry, i) => {
          const record = app.records.list('replay').find(({ id }) => id === entry.id);
          const notes = [
            new Date(entry.time).toLocaleDateString(),

            entry.slowed && 'slowed',
            record && 'replay',
          ];
          const detail = notes.filter(Boolean).join(' · ');
          const place = <b class="place">{i + 1}</b>;
          if (record)
            return (
              <Button
                key={entry.id}
                icon={place}
                label={entry.name}
                verbatim
                detail={detail}
                value={grouped(entry.score)}
                onPress={() => watchRecord(app, record)}
              />
            );
          return (
            <Readable key={entry.id} label={`Number ${i + 1}`}>
              <div class="item fact">
                {place}
                <span class="label">
                  <bdi translate={false}>{entry.name}</bdi>
                  <small>{detail}</small>
                </span>
                <span class="value">{grouped(entry.score)}</span>
              </div>
            </Readable>
          );
        })}
      </div>
    </Menu>
  );
}
