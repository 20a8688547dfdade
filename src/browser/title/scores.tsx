import { type Signal, signal } from '@preact/signals';
import type { VNode } from 'preact';
import { DIFFICULTIES } from '../../content/schema/fields.js';
import { boardsOf, latestTable } from '../../game/modes/boards.js';
import { DAILY_DIFFICULTY } from '../../game/modes/daily.js';
import { type Score, type TableKey, table, WHOLE_CAMPAIGN } from '../../game/profile/scores.js';
import { OLD_SCORING, SCORINGS } from '../../game/profile/scoring.js';
import type { FileOpener } from '../files/file-opener.js';
import { Choice } from '../ui/choice.js';
import { useCatalogue, useProfiles, useRecords } from '../ui/contexts.js';
import { Menu } from '../ui/menu.js';
import type { Screen } from '../ui/screen-stack.js';
import { Button, Readable } from '../ui/widgets.js';
import { capitalised, grouped } from '../ui/wording.js';

const MODES: Score['mode'][] = ['endless', 'campaign', 'daily'];

export function scoresScreen(files: FileOpener): Screen {
  const chosen = signal<TableKey>();
  return { name: 'scores', Content: () => <Scores chosen={chosen} files={files} /> };
}

function Scores({ chosen, files }: { chosen: Signal<TableKey | undefined>; files: FileOpener }): VNode {
  const { stages } = useCatalogue();
  const { profile } = useProfiles();
  const { scores } = profile;
  const key = chosen.value ?? latestTable(profile);
  const set = (change: Partial<TableKey>): void => {
    chosen.value = { ...key, ...change };
  };
  const entries = table(scores, key);
  const boardName = (board: string): string =>
    board === WHOLE_CAMPAIGN ? 'Whole campaign' : (stages[board]?.name ?? board);
  const setMode = (mode: Score['mode']): void =>
    set({
      mode,
      board: boardsOf(mode, scores, Date.now())[0],
      difficulty: mode === 'daily' ? DAILY_DIFFICULTY : key.difficulty,
    });
  return (
    <Menu title="Scores">
      <Choice label="Mode" value={key.mode} values={MODES} show={capitalised} onChange={setMode} />
      <Choice
        label={key.mode === 'daily' ? 'Date' : 'Front'}
        value={key.board}
        values={boardsOf(key.mode, scores, Date.now())}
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
      {scores.some(({ scoring }) => scoring === OLD_SCORING) && (
        <Choice
          label="Scoring"
          detail={
            key.scoring === OLD_SCORING ? 'Set before stardust and overdrive.' : 'Older scores have their own tables.'
          }
          value={key.scoring}
          values={SCORINGS}
          show={(scoring) => (scoring === OLD_SCORING ? 'Version 1.0' : 'Current')}
          onChange={(scoring) => set({ scoring })}
        />
      )}
      <hr />
      {entries.length === 0 && <p>No scores here yet.</p>}
      <div class="table">
        {entries.map((entry, i) => (
          <ScoreRow key={entry.id} entry={entry} rank={i + 1} files={files} />
        ))}
      </div>
    </Menu>
  );
}

function ScoreRow({ entry, rank, files }: { entry: Score; rank: number; files: FileOpener }): VNode {
  const record = useRecords()
    .list('replay')
    .find(({ id }) => id === entry.id);
  const notes = [
    new Date(entry.time).toLocaleDateString(),
    entry.slowed && 'slowed',
    entry.partial && 'some stages',
    record && 'replay',
  ];
  const detail = notes.filter(Boolean).join(' · ');
  const place = <b class="place">{rank}</b>;
  if (record)
    return (
      <Button
        icon={place}
        label={entry.name}
        verbatim
        detail={detail}
        value={grouped(entry.score)}
        onPress={() => files.watch(record)}
      />
    );
  return (
    <Readable label={`Number ${rank}`}>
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
}
