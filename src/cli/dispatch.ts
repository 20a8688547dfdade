import { version } from '../../package.json';
import { InputError, oneOf } from '../content/errors.js';
import { checkCommand } from './check.js';
import { serveCommand, simulateCommand, verifyCommand } from './commands.js';
import type { Print } from './print.js';
import { BUILT_GAME, type Site } from './serve.js';
import { traceCommand } from './trace.js';

const COMMANDS = { simulate: simulateCommand, verify: verifyCommand, check: checkCommand, trace: traceCommand };

const USAGE = `starwake [--port N] [--no-open]    serve the game on this computer and open it
starwake simulate --stage ID|FILE  play a stage headless
    [--seed N] [--difficulty easy|normal|hard|brutal] [--players 1-4]
    [--pilot idle|sitter|novice|expert] [--ticks N] [--record FILE] [--json] [--timeline]
starwake verify FILE               play a replay again and check it
starwake check FILE                validate a stage file
starwake trace FILE                list the shots of a BulletML file, or of a stage's pattern
    [--pattern NAME] [--ticks N] [--rank 0-1] [--rand 0-1] [--json]
starwake --help | --version`;

/** Runs the command line, and returns its exit code. */
export async function dispatch(
  args: string[],
  print: Print,
  complain: Print,
  site: Site = BUILT_GAME,
): Promise<number> {
  const [first, ...rest] = args;
  try {
    if (args.includes('--help') || args.includes('-h')) print(USAGE);
    else if (first === '--version') print(version);
    else if (first === undefined || first.startsWith('-')) await serveCommand(args, print, site);
    else COMMANDS[oneOf('command', first, Object.keys(COMMANDS) as (keyof typeof COMMANDS)[])](rest, print);
    return 0;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    complain(`starwake: ${error.message}`);
    return 1;
  }
}
