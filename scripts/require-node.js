// Stops on a Node that the tools do not run on, where they would fail with a stack trace about something else.
import { readFileSync } from 'node:fs';
import semver from 'semver';

const { engines } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));
if (!semver.satisfies(process.versions.node, engines.node, { includePrerelease: true })) {
  console.error(`Starwake needs Node ${engines.node}, and this is ${process.versions.node}. See https://nodejs.org`);
  process.exit(1);
}
