import { readFileSync, writeFileSync } from 'node:fs';
import type { Rectangle } from 'electron';

export const MINIMUM_SIZE = { width: 1100, height: 700 };
const FIRST_SIZE = { width: 1440, height: 900 };

interface WindowState {
  /** Without a place, the window is centred. */
  bounds: { x?: number; y?: number; width: number; height: number };
  maximized: boolean;
}

function read(file: string): { bounds: Rectangle; maximized: boolean } | undefined {
  try {
    const { bounds, maximized } = JSON.parse(readFileSync(file, 'utf8'));
    const { x, y, width, height } = bounds;
    if ([x, y, width, height].every(Number.isInteger))
      return { bounds: { x, y, width, height }, maximized: !!maximized };
  } catch {
    // The first start has no file, and a damaged one is as good as none.
  }
  return undefined;
}

function holdsCentre(area: Rectangle, { x, y, width, height }: Rectangle): boolean {
  const [right, down] = [x + width / 2 - area.x, y + height / 2 - area.y];
  return right >= 0 && right < area.width && down >= 0 && down < area.height;
}

/** The saved state, moved onto a screen that is still there. The first work area is the primary screen's. */
export function loadWindowState(file: string, workAreas: Rectangle[]): WindowState {
  const saved = read(file);
  const home = saved && workAreas.find((area) => holdsCentre(area, saved.bounds));
  const area = home ?? workAreas[0];
  const size = saved?.bounds ?? FIRST_SIZE;
  const [width, height] = [Math.min(size.width, area.width), Math.min(size.height, area.height)];
  const place = home && {
    x: Math.max(area.x, Math.min(saved.bounds.x, area.x + area.width - width)),
    y: Math.max(area.y, Math.min(saved.bounds.y, area.y + area.height - height)),
  };
  return { bounds: { ...place, width, height }, maximized: saved?.maximized ?? false };
}

export function saveWindowState(file: string, state: WindowState): void {
  try {
    writeFileSync(file, JSON.stringify(state));
  } catch {
    // A full disk must not keep the window from closing.
  }
}
