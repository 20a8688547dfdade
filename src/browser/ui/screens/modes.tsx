import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { CAMPAIGN, endlessStageId } from '../../../content/built-in.js';
import { FRONTS, type Front } from '../../../content/schema/fields.js';
import { newCampaign } from '../../../game/campaign.js';
import { dailyRun } from '../../../game/daily.js';
import { table } from '../../../game/profile/scores.js';
import { resumables } from '../../app/continuing.js';
import { freshSeed, launch, launchCampaign, launchDaily } from '../../app/runs.js';
import { capitalised, grouped } from '../../app/wording.js';
import { useApp } from '../context.js';
import { Menu } from '../menu.js';
import { Briefing, CrewButton, DifficultyChoice, Outfit } from '../preflight.js';
import { Button, Icon } from '../widgets.js';

const FRONT_CARDS: Record<Front, { about: string; sprite: string }> = {
  ascent: { about: 'Climb through the raiders', sprite: 'tank' },
  intercept: { about: 'Run down the drones', sprite: 'hunter' },
  siege: { about: 'Let nothing land', sprite: 'brute' },
  descent: { about: 'Fly the caves, under gravity', sprite: 'moth' },
};

export function NewCampaign(): VNode {
  const app = useApp();
  const { campaign, difficulty } = app.profile;
  const go = (): void => {
    const fresh = newCampaign(difficulty, freshSeed());
    app.updateProfile((profile) => ({ ...profile, campaign: fresh }));
    launchCampaign(app, fresh);
  };
  // Where there is progress to lose, Enter keeps it.
  const progress = resumables(app).find(({ isCampaign }) => isCampaign);
  return (
    <Menu
      title="Campaign"
      kicker={`Stage 1 of ${CAMPAIGN.length}`}
      actions={
        <>
          {campaign && progress && (
            <Button label={`Go on from stage ${campaign.cleared + 1}`} primary onPress={progress.resume} />
          )}
          {/* Keyed, so that a Launch which another tab turns into Start over does not keep the focus. */}
          <Button
            key={progress ? 'again' : 'first'}
            label={progress ? 'Start over' : 'Launch'}
            primary={!progress}
            onPress={() => app.withShownCampaign(go)}
          />
        </>
      }
    >
      <Briefing stage={app.catalogue.stages[CAMPAIGN[0]]} />
      <DifficultyChoice />
      <Outfit />
    </Menu>
  );
}

export function Endless(): VNode {
  const app = useApp();
  const { scores, difficulty } = app.profile;
  return (
    <Menu title="Endless" kicker="One front, until you fall">
      {FRONTS.map((front) => {
        const board = endlessStageId(front);
        const [best] = table(scores, { mode: 'endless', board, difficulty, players: Math.max(1, app.crew.length) });
        const { about, sprite } = FRONT_CARDS[front];
        return (
          <Button
            key={front}
            label={capitalised(front)}
            detail={about}
            icon={<Icon sprite={sprite} size={2.2} />}
            value={best && grouped(best.score)}
            onPress={() => launch(app, app.catalogue.stages[board], { mode: 'endless' })}
          />
        );
      })}
      <hr />
      <DifficultyChoice />
      <Outfit />
    </Menu>
  );
}

export function Daily(): VNode {
  const app = useApp();
  const { date, stage: id } = dailyRun(Date.now());
  // Midnight may come while it is open.
  useEffect(() => {
    const watch = setInterval(() => dailyRun(Date.now()).date !== date && app.changed(), 1000);
    return () => clearInterval(watch);
  }, [date]);
  const stage = app.catalogue.stages[id];
  const [best] = table(app.profile.scores, {
    mode: 'daily',
    board: date,
    difficulty: 'normal',
    players: Math.max(1, app.crew.length),
  });
  return (
    <Menu
      title="Daily"
      kicker={`${date} UTC`}
      actions={<Button label="Launch" primary onPress={() => launchDaily(app)} />}
    >
      <Briefing stage={stage} />
      <p>
        Everyone flies this same run today, in the Kestrel, on normal. {best && `Your best is ${grouped(best.score)}.`}
      </p>
      <CrewButton />
    </Menu>
  );
}
