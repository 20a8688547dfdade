import type { VNode } from 'preact';
import { TICKS_PER_SECOND } from '../../../core/state.js';
import type { SavedRecord } from '../../../game/profile/records.js';
import type { Replay } from '../../../game/replays/recording.js';
import { decodeReplay, encodeReplay } from '../../../game/replays/replay-file.js';
import type { App } from '../../app/app.js';
import { stepOnce } from '../../app/frame-loop.js';
import { openFile, reporting } from '../../app/imports.js';
import { takeOver, watch } from '../../app/runs.js';
import { VIEWER_SPEEDS, type Viewer } from '../../app/viewer.js';
import { clockTime, grouped } from '../../app/wording.js';
import { download, pickFile } from '../../storage/files.js';
import { useApp } from '../context.js';
import { UseCanvasButton, WAITING_FOR_GRAPHICS } from '../lost-graphics.js';
import { Menu, useMenuFocus } from '../menu.js';
import { Adjustable, Button, Choice } from '../widgets.js';

const SEEK_STEP = 5 * TICKS_PER_SECOND;

function withReplay(app: App, record: SavedRecord, use: (replay: Replay) => void): void {
  void reporting(app, 'That replay did not open', () => use(decodeReplay(record.file, record.title)));
}

export function watchRecord(app: App, record: SavedRecord): void {
  withReplay(app, record, (replay) => watch(app, replay));
}

function exportReplay(replay: Replay): void {
  download(`${replay.content.stage.id}-${replay.result.score}.replay`, encodeReplay(replay));
}

export function Replays(): VNode {
  const app = useApp();
  const records = app.records.list('replay');
  return (
    <Menu
      title="Replays"
      actions={<Button label="Open a replay file" onPress={() => pickFile((file) => void openFile(app, file))} />}
    >
      {records.length === 0 && (
        <p>Every run that you fly is recorded here. You can also drop a replay file on this page.</p>
      )}
      {records.map((record) => (
        <div class="row" key={record.id}>
          <Button label={record.title} detail={record.summary} onPress={() => watchRecord(app, record)} />
          <Button
            label="Export"
            spoken={`Export ${record.title}`}
            onPress={() => withReplay(app, record, exportReplay)}
          />
        </div>
      ))}
    </Menu>
  );
}

export function ViewerBar(): VNode {
  const app = useApp();
  const viewer = app.session as Viewer;
  const { replay, playback } = viewer;
  const tick = viewer.target ?? viewer.world.state.tick;
  const change = (settings: Partial<Pick<Viewer, 'rate' | 'paused'>>): void => {
    Object.assign(viewer, settings);
    app.changed();
  };
  const toggle = (): void => {
    if (playback.ended) viewer.seek(0);
    change({ paused: !playback.ended && !viewer.paused });
  };
  useMenuFocus();
  return (
    <section class="menu viewer" aria-label="Replay controls">
      {app.view.surface.isLost && <p role="alert">{WAITING_FOR_GRAPHICS}</p>}
      {playback.mismatch && (
        <p role="alert">
          From {clockTime(playback.mismatch.tick)} this does not play as it was recorded: {playback.mismatch.cause}. Its
          score was {grouped(replay.result.score)}.
        </p>
      )}
      <Adjustable label="five seconds" adjust={(step) => viewer.seek(tick + step * SEEK_STEP)}>
        <div class="seek">
          {replay.hits.map((hit) => (
            <i
              key={hit}
              class="hit"
              title={`Hit at ${clockTime(hit)}`}
              style={{ left: `${(hit / replay.ticks) * 100}%` }}
            />
          ))}
          <input
            type="range"
            aria-label="Position"
            aria-valuetext={clockTime(tick)}
            max={replay.ticks}
            value={tick}
            onInput={(event) => viewer.seek(event.currentTarget.valueAsNumber)}
          />
        </div>
        <span class="time">
          {clockTime(tick)} / {clockTime(replay.ticks)}
        </span>
      </Adjustable>
      <div class="controls">
        <Button label={playback.ended ? 'Again' : viewer.paused ? 'Play' : 'Pause'} primary onPress={toggle} />
        <Button label="Step" sound={null} onPress={() => stepOnce(app)} />
        {viewer.world.state.outcome === 'playing' && <Button label="Take over" onPress={() => takeOver(app, viewer)} />}
        <Button label="Export" onPress={() => exportReplay(replay)} />
        <Button label="Back" isBack onPress={viewer.leave} />
        {/* Last, since left and right adjust it and so cannot pass it. */}
        <Choice
          label="Speed"
          value={viewer.rate}
          values={VIEWER_SPEEDS}
          show={(rate) => `${rate}×`}
          stops
          onChange={(rate) => change({ rate })}
        />
      </div>
      <UseCanvasButton />
    </section>
  );
}
