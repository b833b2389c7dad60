import type { Exercise, PositionSource } from '../../electron/service/api.ts';
import { viewer } from '../state/viewer.svelte.ts';
import { notify } from '../ui/toasts.svelte.ts';
import { NO_EXERCISE } from './load.ts';
import { Session } from './session.svelte.ts';

/** The window's one practice session, which can wait while the user looks at a game. */
class Practice {
  session = $state.raw<Session>();
  paused = $state(false);

  async start(source: PositionSource, title: string): Promise<void> {
    const session = new Session(source, title);
    if (!(await session.startRound())) return notify(NO_EXERCISE);
    this.end();
    this.session = session;
  }

  openGame({ game, node }: Exercise): void {
    viewer.open({ id: game, node });
    this.paused = true;
  }

  readonly end = (): void => {
    this.session?.close();
    this.session = undefined;
    this.paused = false;
  };
}

export const practice = new Practice();
