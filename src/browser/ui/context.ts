import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { App } from '../app/app.js';
import type { Screen } from '../app/screens.js';

export const AppContext = createContext<App | undefined>(undefined);

export function useApp(): App {
  return useContext(AppContext) as App;
}

const screenStates = new WeakMap<Screen, object>();

/** State that lasts while its screen is in the stack, under other screens too. Setting it redraws at once. */
export function useScreenState<State extends object>(initial: State): [State, (change: Partial<State>) => void] {
  const app = useApp();
  const { screen } = app;
  if (!screenStates.has(screen)) screenStates.set(screen, initial);
  const set = (change: Partial<State>): void => {
    screenStates.set(screen, { ...screenStates.get(screen), ...change });
    app.changed();
  };
  return [screenStates.get(screen) as State, set];
}
