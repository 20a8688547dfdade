import type { ComponentChildren, VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { query } from '../../../core/query.js';
import type { World } from '../../../core/world.js';
import { questProgress } from '../../../systems/scoring/quest.js';
import { hasRadio } from '../../../systems/stage/radio.js';
import type { Debugger } from '../../activity/debugger.js';
import type { Announcer } from '../../feedback/announcer.js';
import { useHudFrame, useProfiles } from '../contexts.js';
import { questText } from '../wording.js';
import { BossCard } from './boss-card.js';
import { Emblem, Frame } from './frame.js';
import { BannerLine, Notices } from './headlines.js';
import { Minimap, needsMinimap } from './minimap.js';
import { PlayerCard } from './player-card.js';
import { Radio } from './radio.js';
import { Standing, type StandingProps } from './standing.js';
import { Timings } from './timings.js';

const TURN_HINT_TICKS = 480;

export interface HudProps extends StandingProps {
  announcer: Announcer;
  /** The key or button that a player's card names when the nova is ready. */
  novaKey?(player: number): string | undefined;
  debug?: Debugger;
  classes?: string[];
  children?: ComponentChildren;
}

export function Hud({ announcer, novaKey, debug, classes = [], children, ...standing }: HudProps): VNode {
  useHudFrame();
  const { world } = standing;
  const { Player, Owner, Boss } = world.components;
  const [boss] = query(world, [Boss]);
  const { field } = world.content.stage;
  const systemCalm = useMemo(() => matchMedia('(prefers-reduced-motion: reduce)'), []);
  const isSteady = useProfiles().profile.options.reducedFlashing ?? systemCalm.matches;
  const hasTalk = useMemo(() => hasRadio(world.content), [world.content]);
  return (
    <div
      class={['hud', `players-${world.setup.players}`, ...classes, isSteady ? 'steady' : ''].join(' ')}
      data-hint={announcer.hint?.topic}
    >
      <Frame world={world} banner={announcer.banner} />
      <div class="wing">
        <Emblem world={world} />
        <Standing {...standing} />
        <div class="strip">
          {boss !== undefined && <BossCard world={world} boss={boss} />}
          <Notices announcer={announcer} />
          <Quests world={world} />
        </div>
        {hasTalk && <Radio world={world} />}
        {world.map && needsMinimap(world) && <Minimap world={world} map={world.map} />}
      </div>
      <div class="cards">
        {query(world, [Player]).map((ship) => (
          <PlayerCard key={ship} world={world} ship={ship} novaKey={novaKey?.(Owner.player[ship])} />
        ))}
      </div>
      {field.width > field.height && world.state.tick < TURN_HINT_TICKS && (
        <p class="turn">Turn the screen sideways for a larger view</p>
      )}
      <BannerLine announcer={announcer} />
      {debug && <Timings world={world} debug={debug} />}
      {children}
    </div>
  );
}

function Quests({ world }: { world: World }): VNode {
  return (
    <ul class="quests">
      {world.content.stage.quests.map((quest) => {
        const { value, state } = questProgress(world, quest);
        return (
          <li key={quest.type} class={state}>
            {questText(quest)} {state === 'open' && quest.type !== 'par' && <b>{value}</b>}
          </li>
        );
      })}
    </ul>
  );
}
