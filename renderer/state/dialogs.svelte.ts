import type { CheckReport, ImportReport } from '../../electron/service/api.ts';

export type OpenDialog =
  | { kind: 'commands' }
  | { kind: 'import'; text?: string }
  | { kind: 'importReport'; report: ImportReport }
  | { kind: 'duplicates' }
  | { kind: 'deleted' }
  | { kind: 'check'; report: CheckReport };

class Dialogs {
  current = $state.raw<OpenDialog>();

  open(dialog: OpenDialog): void {
    this.current = dialog;
  }

  readonly close = (): void => {
    this.current = undefined;
  };
}

/** The one dialog of the window's own that is open. */
export const dialogs = new Dialogs();
