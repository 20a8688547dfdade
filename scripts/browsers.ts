import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type LaunchOptions } from '@playwright/test';

function firstThatExists(names: string[], places: string[]): string | undefined {
  const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)));
  return [...onPath, ...places].find((path) => existsSync(path));
}

/** The address bar of each new window is a page too, which takes over a second of work to load. */
const BROWSER_UI = [
  'InitialWebUI',
  'PreloadTopChromeWebUI',
  'WebUIOmniboxAimPopup',
  'WebUIOmniboxFullPopup',
  'WebUIOmniboxPopup',
  'WebUIReloadButton',
];
/** The flag replaces Playwright's own, so it repeats those that a test or a quiet network depends on. */
const DISABLED_FEATURES = [
  ...BROWSER_UI,
  ...[
    'AvoidUnnecessaryBeforeUnloadCheckSync',
    'AvoidCorsURLLoaderRestartOnRedirect',
    'DestroyProfileOnBrowserClose',
    'PaintHolding',
  ],
  ...[
    'HttpsUpgrades',
    'HttpsFirstBalancedModeAutoEnable',
    'SuppressFullscreenFromUnfocusedView',
    'ThirdPartyStoragePartitioning',
  ],
  ...[
    'AimEnabled',
    'LensOverlay',
    'MediaRouter',
    'NetworkTimeServiceQuerying',
    'OptimizationHints',
    'PreconnectToSearch',
  ],
];

/** How to launch the Chrome or Chromium on this computer. */
export function chromiumOptions(): LaunchOptions {
  const executablePath =
    process.env.CHROME_PATH ??
    firstThatExists(
      ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'],
      [
        '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
        'C:/Program Files/Google/Chrome/Application/chrome.exe',
        'C:/Program Files (x86)/Google/Chrome/Application/chrome.exe',
        `${process.env.LOCALAPPDATA}/Google/Chrome/Application/chrome.exe`,
        chromium.executablePath(),
      ],
    );
  if (!executablePath || !existsSync(executablePath)) {
    throw new Error(
      'No Chrome or Chromium was found. Install one ("npx playwright install chromium" will do), or set CHROME_PATH to it.',
    );
  }
  return { executablePath, args: [`--disable-features=${DISABLED_FEATURES.join(',')}`] };
}

export function firefoxPath(): string | undefined {
  return (
    process.env.FIREFOX_PATH ??
    firstThatExists(
      ['firefox-esr', 'firefox'],
      ['/Applications/Firefox.app/Contents/MacOS/firefox', 'C:/Program Files/Mozilla Firefox/firefox.exe'],
    )
  );
}
