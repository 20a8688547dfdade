import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { download } from '../files/dialogs.js';
import type { FileOpener } from '../files/file-opener.js';
import { useRecords } from '../ui/contexts.js';
import { Menu } from '../ui/menu.js';
import type { Screen } from '../ui/screen-stack.js';
import { Button } from '../ui/widgets.js';
import { byline } from '../ui/wording.js';
import { useOwnStages } from './practice-stages.js';

export const stagesScreen = (files: FileOpener): Screen => ({
  name: 'stages',
  Content: () => <YourStages files={files} />,
});

function YourStages({ files }: { files: FileOpener }): VNode {
  const records = useRecords();
  const stages = useOwnStages();
  const [removing, setRemoving] = useState<string>();
  return (
    <Menu title="Your stages" actions={<Button label="Open a stage file" onPress={() => files.pick()} />}>
      <p>
        A stage is a JSON file that you can write yourself. Open one, or drop it anywhere on this page, and it stays in
        this list.
      </p>
      {records.list('stage').map((record) => {
        const { id, title, summary, file } = record;
        const author = stages.get(id)?.author;
        const remove = (): void => (removing === id ? void records.remove([record]) : setRemoving(id));
        return (
          <div class="row" key={id}>
            <Button
              label={title}
              detail={author ? `${byline(author)} · ${summary}` : summary}
              onPress={() => files.practise(record)}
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
