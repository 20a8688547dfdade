import type { VNode } from 'preact';
import { query } from '../../../core/query.js';
import type { World } from '../../../core/world.js';
import { table } from '../../../game/profile/scores.js';
import { scoreOf, status } from '../../../game/status.js';
import { bossKindOf } from '../../../prefabs/boss.js';
import { questProgress } from '../../../systems/scoring/quest.js';
import { ticksPlayed } from '../../../systems/scoring/tally.js';
import { TIME_LOW_TICKS } from '../../../systems/stage/outcome.js';
import type { App } from '../../app/app.js';
import { tableOf } from '../../app/saving.js';
import { capitalised, clockTime, grouped, questText } from '../../app/wording.js';
import { useApp } from '../context.js';
import { Minimap } from './minimap.js';
import { Bar, PlayerCard } from './player-card.js';
import { PauseButton, TouchControls } from './touch-controls.js';

const TURN_HINT_TICKS = 480;

export function Hud(): VNode {
  const app = useApp();
  const { world } = app.session;
  const { run, announcer, debug } = app;
  const { Player, Boss } = world.components;
  const [boss] = query(world, [Boss]);
  const { inUse, mouse } = app.devices;
  const seats = run?.purpose.seats ?? [];
  const byTouch = run && (inUse === 'touch' || seats.includes('touch'));
  const byPointer = run && (byTouch || mouse.place !== undefined);
  const isPlaying = app.screen.name === 'playing';
  const aiming = isPlaying && mouse.isSteering && !run?.pilot && (seats.length === 0 || seats.includes('mouse'));
  const states = Object.entries({ 'by-touch': byTouch, 'by-pointer': byPointer, aiming }).flatMap(([name, holds]) =>
    holds ? name : [],
  );
  const { field } = world.content.stage;
  const { banner, notice } = announcer;
  return (
    <div class={`hud crew-${world.setup.players} ${states.join(' ')}`}>
      <Standing app={app} world={world} />
      <div class="cards">
        {query(world, [Player]).map((ship) => (
          <PlayerCard key={ship} world={world} ship={ship} />
        ))}
      </div>
      <Quests world={world} />
      {world.map && !world.state.camera.locked && <Minimap world={world} map={world.map} />}
      {field.width > field.height && world.state.tick < TURN_HINT_TICKS && (
        <p class="turn">Turn the screen sideways for a larger view</p>
      )}
      <div class="over-field">
        {boss !== undefined && <BossBar world={world} boss={boss} />}
        <div class="notices" role="status">
          {notice && <p key={notice}>{notice}</p>}
        </div>
        {banner && (
          <div key={banner.title} class={`banner ${banner.tone}`}>
            <strong>{banner.title}</strong>
            <span>{banner.detail}</span>
          </div>
        )}
        {debug && <Timings world={world} debug={debug} />}
      </div>
      {byPointer && isPlaying && (
        <div class="touch">
          {byTouch && <TouchControls run={run} />}
          <PauseButton />
        </div>
      )}
    </div>
  );
}

function Standing({ app: { run, profile }, world }: { app: App; world: World }): VNode {
  const { stage } = world.content;
  const key = run && tableOf(run);
  const score = scoreOf(world);
  const left = stage.timeLimit - ticksPlayed(world);
  const targets = query(world, [world.components.Objective]).length;
  const mode = run ? (run.pilot ? `${run.pilot} pilot` : run.purpose.mode) : 'replay';
  const facts = {
    Top: key && grouped(Math.max(score, table(profile.scores, key)[0]?.score ?? 0)),
    XP: grouped(world.state.xp + (run?.purpose.campaign?.xp ?? 0)),
    Time: left > TIME_LOW_TICKS && clockTime(ticksPlayed(world)),
    Left: left <= TIME_LOW_TICKS && clockTime(left),
    Depots: targets > 0 && String(targets),
  };
  return (
    <div class="standing">
      <p class="stage">
        <small>
          {capitalised(mode)} · {capitalised(world.setup.difficulty)}
        </small>
        {stage.name}
      </p>
      <p class="score">
        <small>Score</small>
        <b translate={false}>{grouped(score)}</b>
      </p>
      <dl>
        {Object.entries(facts).map(
          ([name, value]) =>
            value && (
              <div key={name} class={name.toLowerCase()}>
                <dt>{name}</dt>
                <dd translate={false}>{value}</dd>
              </div>
            ),
        )}
      </dl>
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

function BossBar({ world, boss }: { world: World; boss: number }): VNode {
  const { Boss, Health } = world.components;
  const { title, phases } = bossKindOf(world, boss);
  const current = Boss.phase[boss];
  // The last phase is at the left, so the whole bar drains one way.
  const shares = phases
    .map((_, i) => (i < current ? 0 : i > current ? 1 : Health.current[boss] / Health.max[boss]))
    .reverse();
  return (
    <div class="boss">
      <b>{title}</b>
      <span>{phases[current].name}</span>
      <div>
        {shares.map((share, i) => (
          <Bar key={i} kind="life" share={share} />
        ))}
      </div>
    </div>
  );
}

function Timings({ world, debug }: { world: World; debug: NonNullable<App['debug']> }): VNode {
  const { tick, entities, bullets } = status(world);
  const lines = [
    `tick ${tick}${debug.held ? ' (held)' : ''}`,
    `entities ${entities}, bullets ${bullets}`,
    `step ${debug.tickMs.toFixed(2)} ms, draw ${debug.drawMs.toFixed(2)} ms, ${Math.round(1000 / debug.frameMs)} fps`,
    '` holds, . steps',
  ];
  return (
    <pre class="debug" translate={false}>
      {lines.join('\n')}
    </pre>
  );
}
