import type { VNode } from 'preact';
import type { FileOpener } from '../files/file-opener.js';
import { useRecords } from '../ui/contexts.js';
import { Menu } from '../ui/menu.js';
import type { Screen } from '../ui/screen-stack.js';
import { Button } from '../ui/widgets.js';

export const replaysScreen = (files: FileOpener): Screen => ({
  name: 'replays',
  Content: () => <Replays files={files} />,
});

function Replays({ files }: { files: FileOpener }): VNode {
  const records = useRecords().list('replay');
  return (
    <Menu title="Replays" actions={<Button label="Open a replay file" onPress={() => files.pick()} />}>
      {records.length === 0 && (
        <p>Every run that you fly is recorded here. You can also drop a replay file on this page.</p>
      )}
      {records.map((record) => (
        <div class="row" key={record.id}>
          <Button label={record.title} detail={record.summary} onPress={() => files.watch(record)} />
          <Button label="Export" spoken={`Export ${record.title}`} onPress={() => files.exportReplay(record)} />
        </div>
      ))}
    </Menu>
  );
}
