import type { ReadonlySignal } from '@preact/signals';
import type { VNode } from 'preact';
import { withOptions } from '../../../game/profile/edits.js';
import { BULLET_STYLES, type BulletStyle, type Options } from '../../../game/profile/profile.js';
import { type Fullscreen, fullscreenAdvice, hasFullscreen, isInstalled } from '../../page/fullscreen.js';
import type { Settings } from '../../page/settings.js';
import { Choice, Level, Toggle } from '../choice.js';
import { useDevices, useProfiles, useScreens } from '../contexts.js';
import { Icon } from '../icon.js';
import { Menu } from '../menu.js';
import type { Screen } from '../screen-stack.js';
import { Button } from '../widgets.js';
import { percent } from '../wording.js';
import { controlsScreen } from './controls.js';

const BULLET_NAMES: Record<BulletStyle, string> = {
  standard: 'Standard',
  contrast: 'High contrast',
  safe: 'Colour-blind safe',
};

const DEAD_ZONES = Array.from({ length: 13 }, (_, i) => i / 20);

/** An installed game fills the screen already. */
function FullscreenRow({ fullscreen }: { fullscreen: Fullscreen }): VNode | null {
  if (hasFullscreen())
    return <Toggle label="Fullscreen" value={fullscreen.isOn} onChange={() => fullscreen.toggle()} />;
  if (isInstalled()) return null;
  return (
    <Button label="Fullscreen" detail={fullscreenAdvice().short} value="How" onPress={() => fullscreen.toggle()} />
  );
}

interface Props {
  settings: ReadonlySignal<Settings>;
  fullscreen: Fullscreen;
  openData(): void;
}

export const optionsScreen = (props: Props): Screen => ({ name: 'options', Content: () => <OptionsMenu {...props} /> });

function OptionsMenu({ settings, fullscreen, openData }: Props): VNode {
  const screens = useScreens();
  const devices = useDevices();
  const profiles = useProfiles();
  const { options } = profiles.profile;
  const field = <Key extends keyof Options>(
    key: Key,
  ): { value: Options[Key]; onChange(value: Options[Key]): void } => ({
    value: options[key],
    onChange: (value) => profiles.update((profile) => withOptions(profile, { [key]: value })),
  });
  const comfort = (key: 'reducedFlashing' | 'reducedMotion', label: string): VNode => {
    const state = settings.value[key] ? 'On' : 'Off';
    return (
      <Choice
        label={label}
        {...field(key)}
        values={[null, true, false]}
        show={(value) => (value === null ? `System: ${state}` : state)}
      />
    );
  };
  const sample = options.bullets === 'standard' ? 'bullet-heavy' : `bullet-heavy-${options.bullets}`;
  return (
    <Menu
      title="Options"
      wide
      actions={
        <>
          <Button label="Controls" onPress={() => screens.open(controlsScreen(devices.inUse))} />
          <Button label="Your data" onPress={openData} />
        </>
      }
    >
      <div class="columns">
        <div>
          <h2>Sound</h2>
          <Level label="Music" {...field('music')} />
          <Level label="Effects" {...field('effects')} />
          <h2>Play</h2>
          <Toggle label="Automatic fire" {...field('autoFire')} />
          <Level label="Game speed" detail="Slowed scores are marked." least={0.5} {...field('speed')} />
          <Toggle label="Rumble" {...field('rumble')} />
          <Choice
            label="Stick dead zone"
            detail="Raise it if the ship drifts."
            {...field('deadZone')}
            values={DEAD_ZONES}
            show={percent}
            stops
          />
          <FullscreenRow fullscreen={fullscreen} />
        </div>
        <div>
          <h2>Picture</h2>
          <Choice
            label="Bullets"
            icon={<Icon sprite={sample} size={1.4} />}
            {...field('bullets')}
            values={BULLET_STYLES}
            show={(style) => BULLET_NAMES[style]}
          />
          <Toggle label="Always show hitbox" {...field('showHitbox')} />
          <Level label="Dim backdrop" {...field('dimming')} />
          <h2>Comfort</h2>
          <Level label="Screen shake" {...field('shake')} />
          {comfort('reducedFlashing', 'Reduce flashing')}
          {comfort('reducedMotion', 'Reduce motion')}
        </div>
      </div>
    </Menu>
  );
}
