import type { VNode } from 'preact';
import { isFinished } from '../../../game/campaign.js';
import { table } from '../../../game/profile/scores.js';
import type { Run } from '../../app/run.js';
import { leaveFor, quitToTitle, retry, rewind, watch } from '../../app/runs.js';
import { campaignScoreId } from '../../app/saving.js';
import type { ScreenOf } from '../../app/screens.js';
import { clockTime, grouped, percent, questText } from '../../app/wording.js';
import { useApp } from '../context.js';
import { Menu } from '../menu.js';
import { Button } from '../widgets.js';

/** A score's place in its table, and the way to put a name to it. */
export function Placing({ scoreId }: { scoreId?: string }): VNode | null {
  const app = useApp();
  const entry = app.profile.scores.find(({ id }) => id === scoreId);
  if (!entry) return null;
  const place = table(app.profile.scores, entry).indexOf(entry) + 1;
  const detail = place === 1 ? 'A new top score!' : `Number ${place} in its table`;
  return (
    <Button
      label="Enter your name"
      detail={detail}
      value={
        <bdi class="name" translate={false}>
          {entry.name}
        </bdi>
      }
      onPress={() => app.open({ name: 'name', scoreId: entry.id })}
    />
  );
}

export function ResultsScreen({ results, earnings }: ScreenOf<'results'>): VNode {
  const app = useApp();
  const run = app.run as Run;
  const { stage, tuning } = run.world.content;
  const { campaign, unlocks, scoreId } = earnings;
  const cleared = results.outcome === 'cleared';
  const figures = {
    Time: clockTime(results.ticks),
    Accuracy: percent(results.accuracy),
    'Best chain': results.bestChain,
    Grazes: results.grazes,
    'Hits taken': results.hitsTaken,
    XP: results.xp,
  };
  const actions = campaign ? (
    <Button
      label="Continue"
      primary
      onPress={() =>
        leaveFor(
          app,
          isFinished(campaign) ? { name: 'ending', campaign, scoreId: campaignScoreId(run) } : { name: 'hangar' },
        )
      }
    />
  ) : (
    <Button label="Retry" primary onPress={() => retry(app)} />
  );
  return (
    <Menu
      title={cleared ? 'Mission Complete' : 'Mission Failed'}
      kicker={stage.name}
      back={null}
      actions={
        <>
          {actions}
          {!run.edited && !campaign && (
            <Button label="Watch replay" onPress={() => watch(app, run.recorder.replay())} />
          )}
          <Button label="Quit to title" isBack={!campaign} onPress={() => quitToTitle(app)} />
        </>
      }
    >
      <div class="verdict">
        <p class="total">
          <small>Score{run.slowed && ' (slowed)'}</small>
          {grouped(results.score)}
        </p>
        <p class={`grade grade-${results.grade}`}>
          <small>Grade</small>
          <b translate={false}>{results.grade}</b>
        </p>
      </div>
      <dl class="figures">
        {Object.entries(figures).map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      <ul class="quests">
        {stage.quests.map((quest, i) => (
          <li key={quest.type} class={results.questsDone[i] ? 'met' : 'lost'}>
            {questText(quest)} <b>{results.questsDone[i] ? `+${quest.xp} XP` : 'Missed'}</b>
          </li>
        ))}
      </ul>
      {unlocks.length > 0 && <p class="unlocked">Unlocked: {unlocks.join(', ')}</p>}
      {earnings.isOutdated && <p>Your saved campaign has changed since this stage began, so it stays as it is.</p>}
      <Placing scoreId={scoreId} />
      {!cleared && results.bossReached && run.purpose.mode === 'campaign' && (
        <Button
          label="Retry from the boss"
          detail={`Keeps ${percent(tuning.bossRetryShare)} of this score.`}
          onPress={() => retry(app, results)}
        />
      )}
      {!cleared && run.canRewind && <Button label="Rewind five seconds" sound={null} onPress={() => rewind(app)} />}
    </Menu>
  );
}
