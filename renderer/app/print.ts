import { flushSync, mount, unmount, type Component } from 'svelte';

let removeLast: (() => void) | undefined;

/** Opens the system's print dialog for a component, which print.css puts on the paper in place of the window. */
export async function print<Props extends Record<string, unknown>>(
  content: Component<Props>,
  props: Props,
): Promise<void> {
  removeLast?.();
  const target = document.body.appendChild(document.createElement('div'));
  target.className = 'printed';
  const sheet = mount(content, { target, props });
  const remove = (): void => {
    removeEventListener('afterprint', remove);
    removeLast = undefined;
    void unmount(sheet);
    target.remove();
  };
  removeLast = remove;
  addEventListener('afterprint', remove);
  flushSync();
  // Printing waits for neither pictures nor fonts, and a hidden text has asked for none.
  await Promise.all([
    ...[...target.querySelectorAll('img')].map((image) => image.decode()),
    document.fonts.load(`1em ${getComputedStyle(target).fontFamily}`, target.textContent),
  ]);
  window.print();
}
