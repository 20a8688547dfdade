import type { VNode } from 'preact';
import { useProfiles, useRecords } from '../ui/contexts.js';
import { Menu } from '../ui/menu.js';
import type { Screen } from '../ui/screen-stack.js';
import { Button } from '../ui/widgets.js';
import type { Backups } from './backups.js';
import { download } from './dialogs.js';
import type { FileOpener } from './file-opener.js';

export const dataScreen = (backups: Backups, files: FileOpener): Screen => ({
  name: 'data',
  Content: () => <YourData backups={backups} files={files} />,
});

function YourData({ backups, files }: { backups: Backups; files: FileOpener }): VNode {
  const profiles = useProfiles();
  const records = useRecords();
  const { unreadable } = profiles;
  const setAside = (): void => {
    download('starwake-profile-unreadable.json', unreadable ?? '');
    profiles.setAside(Date.now());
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
        onPress={() => void backups.export()}
      />
      <Button
        label="Import profile"
        detail="Takes its options, and adds the rest to what you have."
        onPress={() => files.pick()}
      />
      {unreadable !== undefined && (
        <Button
          label="Set the unreadable profile aside"
          detail="Downloads it, keeps a copy in this browser, and starts saving again."
          onPress={setAside}
        />
      )}
      {[...records.unreadable.value].map(([key, cause]) => (
        <p key={key} class="message">
          Kept, but unreadable: {key} ({cause})
        </p>
      ))}
    </Menu>
  );
}
