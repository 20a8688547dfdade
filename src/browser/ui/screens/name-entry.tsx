import type { VNode } from 'preact';
import { NAME_LENGTH } from '../../../game/profile/scores.js';
import type { ScreenOf } from '../../app/screens.js';
import { useApp, useScreenState } from '../context.js';
import { Menu } from '../menu.js';
import { Button } from '../widgets.js';

const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-.! '];

export function NameEntry({ scoreId }: ScreenOf<'name'>): VNode {
  const app = useApp();
  const [{ name, touched }, set] = useScreenState({ name: app.profile.name, touched: false });
  const write = (text: string): void => set({ name: text.slice(0, NAME_LENGTH), touched: true });
  const save = (): void => {
    app.updateProfile((profile) => ({
      ...profile,
      name,
      scores: profile.scores.map((entry) => (entry.id === scoreId ? { ...entry, name } : entry)),
    }));
    app.back();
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
