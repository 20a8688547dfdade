import { type Signal, signal } from '@preact/signals';
import type { VNode } from 'preact';
import { withName } from '../../../game/profile/edits.js';
import { NAME_LENGTH } from '../../../game/profile/scores.js';
import { useProfiles, useScreens } from '../contexts.js';
import { Menu } from '../menu.js';
import type { Screen } from '../screen-stack.js';
import { Button } from '../widgets.js';

const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-.! '];

interface Draft {
  name: string;
  touched: boolean;
}

export function nameScreen(scoreId: string, lastName: string): Screen {
  const draft = signal<Draft>({ name: lastName, touched: false });
  return { name: 'name', Content: () => <NameEntry scoreId={scoreId} draft={draft} /> };
}

function NameEntry({ scoreId, draft }: { scoreId: string; draft: Signal<Draft> }): VNode {
  const screens = useScreens();
  const profiles = useProfiles();
  const { name, touched } = draft.value;
  const write = (text: string): void => {
    draft.value = { name: text.slice(0, NAME_LENGTH), touched: true };
  };
  const save = (): void => {
    profiles.update((profile) => withName(profile, scoreId, name));
    screens.close();
  };
  const saveOnEnter = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' || event.isComposing || event.repeat) return;
    // Otherwise the same press would click whichever button gets the focus next.
    event.preventDefault();
    save();
  };
  return (
    <Menu title="Your name" actions={<Button label="Save" onPress={save} />}>
      <input
        type="text"
        aria-label="Name"
        dir="auto"
        autocomplete="off"
        spellcheck={false}
        maxLength={NAME_LENGTH}
        value={name}
        onFocus={(event) => !touched && event.currentTarget.select()}
        onInput={(event) => write(event.currentTarget.value)}
        onKeyDown={saveOnEnter}
      />
      <div class="letters">
        {LETTERS.map((letter) => (
          <Button
            key={letter}
            label={letter === ' ' ? '␣' : letter}
            spoken={letter === ' ' ? 'Space' : letter}
            verbatim
            sound="menu-change"
            onPress={() => write((touched ? name : '') + letter)}
          />
        ))}
      </div>
      <Button label="Erase" sound="menu-back" onPress={() => write([...name].slice(0, -1).join(''))} />
    </Menu>
  );
}
