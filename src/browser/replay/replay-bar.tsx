import type { RefObject, VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { TICKS_PER_SECOND } from '../../core/state.js';
import { downloadReplay } from '../files/dialogs.js';
import { Adjustable, Choice } from '../ui/choice.js';
import { useHudFrame } from '../ui/contexts.js';
import { Hud, type HudProps } from '../ui/hud/hud.js';
import { UseCanvasButton, WAITING_FOR_GRAPHICS } from '../ui/lost-graphics.js';
import type { Screen } from '../ui/screen-stack.js';
import { useMenuFocus } from '../ui/use-menu-focus.js';
import { BackButton, Button } from '../ui/widgets.js';
import { clockTime, grouped } from '../ui/wording.js';
import type { Surface } from '../view/surface.js';
import { RATES, type Transport } from './transport.js';

const SEEK_STEP = 5 * TICKS_PER_SECOND;

interface Props {
  transport: Transport;
  surface: Surface;
  step(): void;
  takeOver(): void;
}

export const replayScreen = (bar: Props, hud: Omit<HudProps, 'mode'>, back: () => void): Screen => ({
  // The name that `status()` has always reported.
  name: 'viewer',
  Content: () => <ReplayBar {...bar} />,
  Hud: () => <Hud {...hud} mode="replay" />,
  back,
});

/** Tells the style sheets how much room the bar takes, which depends on how its buttons wrap. */
function useRoomFor(bar: RefObject<HTMLElement | null>): void {
  useLayoutEffect(() => {
    const sizes = new ResizeObserver(([{ borderBoxSize }]) =>
      // In a frame of its own, since it resizes the safe area, which is observed too.
      requestAnimationFrame(() => document.body.style.setProperty('--replay-bar', `${borderBoxSize[0].blockSize}px`)),
    );
    if (bar.current) sizes.observe(bar.current);
    return () => sizes.disconnect();
  }, []);
}

function ReplayBar({ transport, surface, step, takeOver }: Props): VNode {
  useHudFrame();
  const menu = useMenuFocus();
  useRoomFor(menu);
  const { playback, position: tick, paused, rate } = transport;
  const { replay, world } = playback;
  return (
    <section ref={menu} class="menu replay-bar" aria-label="Replay controls">
      {surface.wasLost.value && <p role="alert">{WAITING_FOR_GRAPHICS}</p>}
      {playback.mismatch && (
        <p role="alert">
          From {clockTime(playback.mismatch.tick)} this does not play as it was recorded: {playback.mismatch.cause}. Its
          score was {grouped(replay.result.score)}.
        </p>
      )}
      <Adjustable label="five seconds" adjust={(way) => transport.seek(tick + way * SEEK_STEP)}>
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
            onInput={(event) => transport.seek(event.currentTarget.valueAsNumber)}
          />
        </div>
        <span class="time">
          {clockTime(tick)} / {clockTime(replay.ticks)}
        </span>
      </Adjustable>
      <div class="controls">
        <Button
          label={playback.ended ? 'Again' : paused.value ? 'Play' : 'Pause'}
          primary
          onPress={() => transport.toggle()}
        />
        <Button label="Step" sound={null} onPress={step} />
        {world.state.outcome === 'playing' && <Button label="Take over" onPress={takeOver} />}
        <Button label="Export" onPress={() => downloadReplay(replay)} />
        <BackButton />
        {/* Last, since left and right adjust it and so cannot pass it. */}
        <Choice
          label="Speed"
          value={rate.value}
          values={RATES}
          show={(each) => `${each}×`}
          stops
          onChange={(each) => {
            rate.value = each;
          }}
        />
      </div>
      <UseCanvasButton surface={surface} />
    </section>
  );
}
