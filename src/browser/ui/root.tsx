import type { VNode } from 'preact';
import { TICKS_PER_SECOND } from '../../core/state.js';
import type { App } from '../app/app.js';
import { Demo } from '../app/demo.js';
import type { Screen } from '../app/screens.js';
import { AppContext } from './context.js';
import { Hud } from './hud/hud.js';
import { Controls } from './screens/controls.js';
import { Credits } from './screens/credits.js';
import { Crew } from './screens/crew.js';
import { Ending, Hangar } from './screens/hangar.js';
import { Daily, Endless, NewCampaign } from './screens/modes.js';
import { NameEntry } from './screens/name-entry.js';
import { Data, OptionsScreen } from './screens/options.js';
import { PadSetup } from './screens/pad-setup.js';
import { Loading, Message, Paused } from './screens/pause.js';
import { Practice, Stages } from './screens/practice.js';
import { Replays, ViewerBar } from './screens/replays.js';
import { ResultsScreen } from './screens/results.js';
import { RivalCampaign } from './screens/rival-campaign.js';
import { Scores } from './screens/scores.js';
import { Continue, Title } from './screens/title.js';

type ScreenComponent = (screen: never) => VNode | null;

const ADDRESS_PROBLEM_TICKS = 10 * TICKS_PER_SECOND;

const nothing = (): null => null;

const SCREENS: Record<Screen['name'], ScreenComponent> = {
  title: Title,
  campaign: NewCampaign,
  continue: Continue,
  endless: Endless,
  daily: Daily,
  practice: Practice,
  stages: Stages,
  replays: Replays,
  viewer: ViewerBar,
  scores: Scores,
  options: OptionsScreen,
  controls: Controls,
  'pad-setup': PadSetup,
  data: Data,
  credits: Credits,
  crew: Crew,
  playing: nothing,
  paused: Paused,
  results: ResultsScreen,
  name: NameEntry,
  hangar: Hangar,
  'rival-campaign': RivalCampaign,
  ending: Ending,
  loading: Loading,
  message: Message,
  // public/boot.js shows this one, so that it works whatever has broken.
  fault: nothing,
};

function addressProblem({ addressProblem: problem, session, screen }: App): string | undefined {
  const isEarly = session instanceof Demo ? screen.name === 'title' : session.world.state.tick < ADDRESS_PROBLEM_TICKS;
  return problem?.session === session && isEarly ? problem.text : undefined;
}

export function Root({ app }: { app: App }): VNode | null {
  const { screen, screens } = app;
  if (screen.name === 'fault') return null;
  const Current = SCREENS[screen.name] as (props: Screen) => VNode | null;
  const lost =
    app.records.unreadable.size > 0
      ? 'Some saved replays, runs or stages cannot be read. They are kept: see Options, Your data.'
      : undefined;
  const warning = app.profiles.problem ?? app.records.problem ?? (screen.name === 'title' ? lost : undefined);
  const ignored = addressProblem(app);
  const showsHud =
    app.view.pictures.isLoaded &&
    !(app.session instanceof Demo) &&
    (screens[0].name === 'playing' || screens[0].name === 'viewer');
  return (
    <AppContext.Provider value={app}>
      {showsHud && <Hud />}
      <Current key={`${screens.length}/${screen.name}`} {...screen} />
      <div class="alerts" role="alert">
        {app.alert && <p>{app.alert}</p>}
        {ignored && <p>{ignored}</p>}
        {warning && screen.name !== 'playing' && <p>{warning}</p>}
      </div>
    </AppContext.Provider>
  );
}
