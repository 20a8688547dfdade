import { type Signal, signal } from '@preact/signals';
import type { VNode } from 'preact';
import { CAMPAIGN } from '../../content/built-in.js';
import { linkContent } from '../../content/linking.js';
import { MOST_WINGMEN } from '../../content/schema/weapon.js';
import { bossPhases } from '../../game/create-game.js';
import type { FileOpener } from '../files/file-opener.js';
import type { Launcher } from '../run/launcher.js';
import { Choice, Toggle } from '../ui/choice.js';
import { useCatalogue, useDevices, useScreens } from '../ui/contexts.js';
import { Menu } from '../ui/menu.js';
import type { Screen } from '../ui/screen-stack.js';
import { Button } from '../ui/widgets.js';
import { byline, percent } from '../ui/wording.js';
import { usePracticeStages } from './practice-stages.js';
import { DifficultyChoice, Outfit } from './preflight.js';
import { stagesScreen } from './your-stages.js';

const SPEEDS = [0.25, 0.5, 0.75, 1];
const WINGMEN = Array.from({ length: MOST_WINGMEN + 1 }, (_, count) => count);

interface Drill {
  stage: string;
  phase?: number;
  weapon?: string;
  level?: number;
  wingmen?: number;
  speed: number;
  invulnerable: boolean;
}

export function practiceScreen(launcher: Launcher, files: FileOpener): Screen {
  const chosen = signal<Drill>({ stage: CAMPAIGN[0], speed: 1, invulnerable: false });
  return { name: 'practice', Content: () => <Practice chosen={chosen} launcher={launcher} files={files} /> };
}

function Practice({
  chosen,
  launcher,
  files,
}: {
  chosen: Signal<Drill>;
  launcher: Launcher;
  files: FileOpener;
}): VNode {
  const screens = useScreens();
  const devices = useDevices();
  const { library, stages: builtIn } = useCatalogue();
  const stages = usePracticeStages();
  const drill = chosen.value;
  const set = (change: Partial<Drill>): void => {
    chosen.value = { ...drill, ...change };
  };
  const stage = stages.get(drill.stage) ?? builtIn[CAMPAIGN[0]];
  const phases = bossPhases(linkContent(stage, library));
  const { phase, weapon = stage.loadout.weapon, level = stage.loadout.level, speed, invulnerable } = drill;
  const { wingmen = stage.loadout.wingmen } = drill;
  const loadout = { weapon, level, wingmen };
  const go = (): void =>
    launcher.launch(stage, { mode: 'practice', speed }, { bossPhase: phase, invulnerable, loadout });
  return (
    <Menu
      title="Practice"
      kicker={
        devices.inUse === 'touch'
          ? 'Not scored. Pause to rewind or retry'
          : `Not scored. ${devices.nameOf('rewind')} rewinds, ${devices.nameOf('retry')} retries`
      }
      actions={
        <>
          <Button label="Launch" primary onPress={go} />
          <Button label="Your stages" onPress={() => screens.open(stagesScreen(files))} />
        </>
      }
    >
      <Choice
        label="Stage"
        detail={stage.author && byline(stage.author)}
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
      <Choice
        label="Wingmen"
        value={wingmen}
        values={WINGMEN}
        show={String}
        onChange={(value) => set({ wingmen: value })}
      />
      <Choice label="Speed" value={speed} values={SPEEDS} show={percent} onChange={(value) => set({ speed: value })} />
      <Toggle label="Invulnerable" value={invulnerable} onChange={(on) => set({ invulnerable: on })} />
      <DifficultyChoice />
      <Outfit />
    </Menu>
  );
}
