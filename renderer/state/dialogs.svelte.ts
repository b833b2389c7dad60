import type { CheckReport, Collection, ImportReport, SalvageReport } from '../../electron/service/api.ts';

export type OpenDialog =
  | { kind: 'commands' }
  | { kind: 'import'; text?: string; tab?: 'files' | 'accounts' }
  | { kind: 'names' }
  | { kind: 'addPosition' }
  | { kind: 'positions'; collection: Collection }
  | { kind: 'salvage'; report: SalvageReport }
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
