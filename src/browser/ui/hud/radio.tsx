import type { VNode } from 'preact';
import type { World } from '../../../core/world.js';
import { lineOnAir } from '../../../systems/stage/radio.js';
import { Icon } from '../icon.js';

/** The log is always there, and a line is added to it once, so a screen reader says it once. */
export function Radio({ world }: { world: World }): VNode {
  const line = lineOnAir(world.state);
  const speaker = line && world.content.speakers[line.speaker];
  return (
    <div class="radio" role="log" aria-label="Radio">
      {speaker && (
        <div key={line.from} style={{ '--speaker': speaker.colour }}>
          <span class="portrait">
            <Icon sprite={speaker.portrait} size={1} />
          </span>
          <p>
            <b>{speaker.name}</b> <span class="words">{line.text}</span>
          </p>
        </div>
      )}
    </div>
  );
}
