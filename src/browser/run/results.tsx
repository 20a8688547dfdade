import type { VNode } from 'preact';
import { campaignScoreId } from '../../game/modes/banking.js';
import { canRetryFromBoss } from '../../game/modes/retry.js';
import type { Run } from '../../game/modes/run.js';
import { Menu } from '../ui/menu.js';
import { Placing } from '../ui/placing.js';
import type { Screen } from '../ui/screen-stack.js';
import { BackButton, Button } from '../ui/widgets.js';
import { percent } from '../ui/wording.js';
import type { RunExits } from './exits.js';
import type { Debrief } from './progress.js';
import { Verdict } from './verdict.js';

interface Props {
  run: Run;
  debrief: Debrief;
  rewind(): void;
  exits: RunExits;
}

export const resultsScreen = (props: Props): Screen => ({
  name: 'results',
  Content: () => <ResultsMenu {...props} />,
  // A stray press must not leave a campaign that is going on.
  back: props.debrief.earnings.campaign ? null : () => props.exits.quit(),
  isUnasked: true,
  music: 'results',
});

function ResultsMenu({ run, debrief: { results, earnings }, rewind, exits }: Props): VNode {
  const { stage, tuning } = run.world.content;
  const { campaign, unlocks, scoreId } = earnings;
  const cleared = results.outcome === 'cleared';
  const actions = campaign ? (
    <>
      <Button label="Continue" primary onPress={() => exits.goOn(campaign, campaignScoreId(run))} />
      <Button label="Quit to title" onPress={() => exits.quit()} />
    </>
  ) : (
    <>
      <Button label="Retry" primary onPress={() => exits.retry(run)} />
      {!run.edited && <Button label="Watch replay" onPress={() => exits.watch(run.recorder.replay())} />}
      <BackButton label="Quit to title" />
    </>
  );
  return (
    <Menu
      title={cleared ? 'Mission Complete' : 'Mission Failed'}
      kicker={stage.name}
      backButton={false}
      actions={actions}
    >
      <Verdict run={run} results={results} />
      {unlocks.length > 0 && <p class="unlocked">Unlocked: {unlocks.join(', ')}</p>}
      {earnings.isOutdated && <p>Your saved campaign has changed since this stage began, so it stays as it is.</p>}
      <Placing scoreId={scoreId} />
      {canRetryFromBoss(run.purpose, results) && (
        <Button
          label="Retry from the boss"
          detail={`Keeps ${percent(tuning.bossRetryShare)} of this score.`}
          onPress={() => exits.retry(run, results)}
        />
      )}
      {!cleared && run.canRewind && <Button label="Rewind five seconds" sound={null} onPress={rewind} />}
    </Menu>
  );
}
