#!/usr/bin/env node
import { engines } from '../../package.json';

const majorOf = (version: string): number => Number(/\d+/.exec(version)?.[0]);

// The rest loads after the check, since an old Node would fail on its imports. Only the build tools are more particular.
if (majorOf(process.versions.node) < majorOf(engines.node)) {
  console.error(`starwake: this needs Node ${engines.node}, not ${process.versions.node}. See https://nodejs.org`);
  process.exitCode = 1;
} else {
  const { dispatch } = await import('./dispatch.js');
  process.exitCode = await dispatch(process.argv.slice(2), console.log, console.error);
}
