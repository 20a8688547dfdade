import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { CAMPAIGN } from '../../../content/built-in.js';
import { linkContent } from '../../../content/linking.js';
import type { Stage } from '../../../content/schema/stage.js';
import { parseStage } from '../../../content/stage-file.js';
import { bossPhases } from '../../../game/create-game.js';
import type { App } from '../../app/app.js';
import { openFile, reporting } from '../../app/imports.js';
import { launch } from '../../app/runs.js';
import { percent } from '../../app/wording.js';
import { download, pickFile } from '../../storage/files.js';
import { useApp, useScreenState } from '../context.js';
import { Menu } from '../menu.js';
import { DifficultyChoice, Outfit } from '../preflight.js';
import { Button, Choice, Toggle } from '../widgets.js';

const SPEEDS = [0.25, 0.5, 0.75, 1];

interface Drill {
  stage: string;
  phase?: number;
  weapon?: string;
  level?: number;
  speed: number;
  invulnerable: boolean;
}

/** One that no longer opens is left out here; Your stages says why. */
function ownStages(app: App): [string, Stage][] {
  return app.records.list('stage').flatMap(({ id, file }): [string, Stage][] => {
    try {
      return [[id, parseStage(file)]];
    } catch {
      return [];
    }
  });
}

export function Practice(): VNode {
  const app = useApp();
  const { library } = app.catalogue;
  const [drill, set] = useScreenState<Drill>({ stage: CAMPAIGN[0], speed: 1, invulnerable: false });
  // The campaign in order, then the other built-in stages, then the player's own.
  const builtIn = [...CAMPAIGN, ...Object.keys(app.catalogue.stages)].map((id): [string, Stage] => [
    id,
    app.catalogue.stages[id],
  ]);
  const stages = new Map([
    ...builtIn,
    ...useMemo(
      () => ownStages(app),
      [
        app.records
          .list('stage')
          .map(({ time }) => time)
          .join(),
      ],
    ),
  ]);
  const stage = stages.get(drill.stage) ?? builtIn[0][1];
  const phases = bossPhases(linkContent(stage, library));
  const { phase, weapon = stage.loadout.weapon, level = stage.loadout.level, speed, invulnerable } = drill;
  const go = (): void =>
    launch(app, stage, { mode: 'practice', speed }, { bossPhase: phase, invulnerable, loadout: { weapon, level } });
  const key = app.devices.nameOf.bind(app.devices);
  return (
    <Menu
      title="Practice"
      kicker={
        app.devices.inUse === 'touch'
          ? 'Not scored. Pause to rewind or retry'
          : `Not scored. ${key('rewind')} rewinds, ${key('retry')} retries`
      }
      actions={
        <>
          <Button label="Launch" primary onPress={go} />
          <Button label="Your stages" onPress={() => app.open({ name: 'stages' })} />
        </>
      }
    >
      <Choice
        label="Stage"
        value={drill.stage}
        values={[...stages.keys()]}
        show={(id) => stages.get(id)?.name ?? id}
        onChange={(id) => set({ stage: id, phase: undefined })}
      />
      {phases.length > 0 && (
        <Choice
          label="Start at"
          value={phase}
          values={[undefined, ...phases.keys()]}
          show={(i) => (i === undefined ? 'The beginning' : `Boss: ${phases[i]}`)}
          onChange={(i) => set({ phase: i })}
        />
      )}
      <Choice
        label="Weapon"
        value={weapon}
        values={Object.keys(library.weapons)}
        show={(name) => library.weapons[name].title}
        onChange={(name) => set({ weapon: name })}
      />
      <Choice
        label="Weapon level"
        value={level}
        values={[1, 2, 3]}
        show={String}
        onChange={(value) => set({ level: value })}
      />
      <Choice label="Speed" value={speed} values={SPEEDS} show={percent} onChange={(value) => set({ speed: value })} />
      <Toggle label="Invulnerable" value={invulnerable} onChange={(on) => set({ invulnerable: on })} />
      <DifficultyChoice />
      <Outfit />
    </Menu>
  );
}

export function Stages(): VNode {
  const app = useApp();
  const records = app.records.list('stage');
  const [{ removing }, set] = useScreenState({ removing: '' });
  return (
    <Menu
      title="Your stages"
      actions={<Button label="Open a stage file" onPress={() => pickFile((file) => void openFile(app, file))} />}
    >
      <p>
        A stage is a JSON file that you can write yourself. Open one, or drop it anywhere on this page, and it stays in
        this list.
      </p>
      {records.map((record) => {
        const { id, title, summary, file } = record;
        const play = (): void => launch(app, parseStage(file, title), { mode: 'practice' });
        const remove = (): void => (removing === id ? void app.records.remove([record]) : set({ removing: id }));
        return (
          <div class="row" key={id}>
            <Button
              label={title}
              detail={summary}
              onPress={() => void reporting(app, 'That stage did not open', play)}
            />
            <Button
              label="Export"
              spoken={`Export ${title}`}
              onPress={() => download(`${id.split('/')[0]}.json`, file)}
            />
            <Button label={removing === id ? 'Sure?' : 'Remove'} onPress={remove} />
          </div>
        );
      })}
    </Menu>
  );
}
