// Measures bullet contrast and flashing from rendered frames. docs/light.md has the method.
import { parseArgs } from 'node:util';
import { chromium } from '@playwright/test';
import { RENDERERS } from '../src/browser/view/renderer-names.js';
import { oneOf } from '../src/content/errors.js';
import { chromiumOptions } from './browsers.js';
import { measureContrast, measureFlashes } from './light/measures.js';
import { bundleStudio, studioPage } from './light/studio-page.js';

const MEASURES = { contrast: measureContrast, flashes: measureFlashes };
const NAMES = Object.keys(MEASURES) as (keyof typeof MEASURES)[];

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: 'string' }, renderer: { type: 'string' }, plant: { type: 'boolean' } },
});
const wanted = positionals.length > 0 ? positionals.map((name) => oneOf('measure', name, NAMES)) : NAMES;
const renderers = values.renderer ? [oneOf('renderer', values.renderer, RENDERERS)] : RENDERERS;
const only = new RegExp(values.only ?? '');
const results: boolean[] = [];

const bundle = await bundleStudio();
const browser = await chromium.launch(chromiumOptions());
try {
  for (const name of wanted) {
    await MEASURES[name]({
      open: (renderer, size) => studioPage(browser, bundle, renderer, size),
      renderers,
      only,
      plant: values.plant ?? false,
      report(line, passes) {
        results.push(passes);
        console.log(`${passes ? 'ok  ' : 'FAIL'} ${line}`);
      },
    });
  }
} finally {
  await browser.close();
}
const failures = results.filter((passes) => !passes).length;
console.log(results.length > 0 ? `${failures} of ${results.length} failed` : `Nothing is named like "${values.only}"`);
process.exitCode = Number(failures > 0 || results.length === 0);
