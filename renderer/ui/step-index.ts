/**
 * Where an arrow, Home or End leads in a short list that wraps round. A key that is used here
 * is kept from the window's shortcuts.
 */
export function stepIndex(
  event: KeyboardEvent,
  index: number,
  count: number,
  direction: 'horizontal' | 'vertical',
): number | undefined {
  const [back, forward] = direction === 'horizontal' ? ['ArrowLeft', 'ArrowRight'] : ['ArrowUp', 'ArrowDown'];
  const targets = new Map([
    [back, (index || count) - 1],
    [forward, (index + 1) % count],
    ['Home', 0],
    ['End', count - 1],
  ]);
  const target = count > 0 ? targets.get(event.key) : undefined;
  if (target !== undefined) event.preventDefault();
  return target;
}
