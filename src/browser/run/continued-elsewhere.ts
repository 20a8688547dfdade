import type { Screen } from '../ui/screen-stack.js';
import { messageScreen } from '../ui/screens/message.js';

export const continuedElsewhereScreen = (): Screen =>
  messageScreen(
    'That run has moved on',
    'It was taken up in another tab. If it is not over, Continue has it from where that tab left it.',
  );
