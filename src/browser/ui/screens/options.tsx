import type { VNode } from 'preact';
import { BULLET_STYLES, type BulletStyle, type Options } from '../../../game/profile/profile.js';
import { fullscreenAdvice, hasFullscreen, isFullscreen, isInstalled, toggleFullscreen } from '../../app/fullscreen.js';
import { exportBackup, openFile } from '../../app/imports.js';
import { percent } from '../../app/wording.js';
import { download, pickFile } from '../../storage/files.js';
import { useApp } from '../context.js';
import { Menu } from '../menu.js';
import { Button, Choice, Icon, Level, Toggle } from '../widgets.js';

const BULLET_NAMES: Record<BulletStyle, string> = {
  standard: 'Standard',
  contrast: 'High contrast',
  safe: 'Colour-blind safe',
};

const DEAD_ZONES = Array.from({ length: 13 }, (_, i) => i / 20);

/** An installed game fills the screen already. */
function FullscreenRow(): VNode | null {
  const app = useApp();
  if (hasFullscreen())
    return <Toggle label="Fullscreen" value={isFullscreen()} onChange={() => toggleFullscreen(app)} />;
  if (isInstalled()) return null;
  return (
    <Button label="Fullscreen" detail={fullscreenAdvice().short} value="How" onPress={() => toggleFullscreen(app)} />
  );
}

export function OptionsScreen(): VNode {
  const app = useApp();
  const { options } = app.profile;
  const field = <Key extends keyof Options>(
    key: Key,
  ): { value: Options[Key]; onChange(value: Options[Key]): void } => ({
    value: options[key],
    onChange: (value) => app.setOptions({ [key]: value }),
  });
  const comfort = (key: 'reducedFlashing' | 'reducedMotion', label: string): VNode => {
    const state = app.comfort[key] ? 'On' : 'Off';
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
          <Button label="Controls" onPress={() => app.open({ name: 'controls' })} />
          <Button label="Your data" onPress={() => app.open({ name: 'data' })} />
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
          <FullscreenRow />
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

export function Data(): VNode {
  const app = useApp();
  const { unreadable } = app.profiles;
  const setAside = (): void => {
    download('starwake-profile-unreadable.json', unreadable ?? '');
    app.profiles.setAside(Date.now());
    app.changed();
  };
  return (
    <Menu title="Your data">
      <p>
        Everything saves itself, in this browser only. Browsers sometimes clear what sites store, so keep an export of
        anything that you would miss.
      </p>
      <Button
        label="Export profile"
        detail="Options, unlocks, progress, scores, replays and stages, in one file."
        onPress={() => void exportBackup(app)}
      />
      <Button
        label="Import profile"
        detail="Takes its options, and adds the rest to what you have."
        onPress={() => pickFile((file) => void openFile(app, file))}
      />
      {unreadable !== undefined && (
        <Button
          label="Set the unreadable profile aside"
          detail="Downloads it, keeps a copy in this browser, and starts saving again."
          onPress={setAside}
        />
      )}
      {[...app.records.unreadable].map(([key, cause]) => (
        <p key={key} class="message">
          Kept, but unreadable: {key} ({cause})
        </p>
      ))}
    </Menu>
  );
}
