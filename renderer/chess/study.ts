import type { Study } from '../../electron/service/api.ts';

/** Such as "1st prize, Shakhmaty v SSSR". */
export function sourceOf({ award, source }: Study): string {
  return [award, source].filter(Boolean).join(', ');
}
