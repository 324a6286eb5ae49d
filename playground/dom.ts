// Everything goes into the page as text, never as markup.

export const element = <T extends HTMLElement>(id: string): T => document.getElementById(id) as T;

export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

/** A screen reader speaks each change of a status, so the same words are not written twice. */
export function say(id: string, text: string): void {
  if (element(id).textContent !== text) element(id).textContent = text;
}

/** Unlike `disabled`, this leaves the focus on a button that the keyboard has just pressed. */
export function enable(id: string, isEnabled: boolean): void {
  element(id).setAttribute('aria-disabled', String(!isEnabled));
}

export function onPress(id: string, act: () => unknown): void {
  element(id).addEventListener('click', () => {
    if (element(id).getAttribute('aria-disabled') !== 'true') act();
  });
}
