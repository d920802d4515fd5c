/** What the reader does in the frame, passed on to the page. */
export interface FrameListener {
  onLink(link: Element): void;
  onKey(event: KeyboardEvent): void;
  onFocus(element: Element): void;
  /** A click or a tap that is on no link. `across` is 0 at the left edge and 1 at the right. */
  onTap(target: Element, across: number, event: MouseEvent): void;
  /** Towards the page on the left (-1) or on the right (1). */
  onSwipe(side: -1 | 1): void;
}

const SWIPE_PX = 40;

/** An empty document with a policy of its own, which the page can fill and which can do nothing. */
export async function openFrame(stage: Element): Promise<HTMLIFrameElement> {
  const frame = await loadFrame(stage, 'allow-same-origin');
  if (deliversEvents(frame.contentDocument!)) return frame;
  // WebKit keeps events in a scriptless frame even from its parent. The policy still forbids script.
  frame.remove();
  return loadFrame(stage, 'allow-same-origin allow-scripts');
}

async function loadFrame(stage: Element, sandbox: string): Promise<HTMLIFrameElement> {
  const frame = document.createElement('iframe');
  frame.title = 'Pages of the book';
  frame.setAttribute('sandbox', sandbox);
  frame.src = 'book-frame';
  await new Promise((resolve) => {
    frame.addEventListener('load', resolve, { once: true });
    stage.append(frame);
  });
  // Anything else, such as a proxy's error page, would have come without the policy.
  if (frame.contentDocument?.contentType === 'application/xhtml+xml') return frame;
  throw new Error('The reader could not be loaded. Check your connection and try again.');
}

function deliversEvents(page: Document): boolean {
  page.addEventListener('probe', (event) => event.preventDefault(), { once: true });
  return !page.dispatchEvent(new Event('probe', { cancelable: true }));
}

export function parserOf(frame: HTMLIFrameElement): DOMParser {
  return new (frame.contentWindow as Window & typeof globalThis).DOMParser();
}

/** Resolves when styles, images and fonts have loaded or failed, so that the page can be measured. */
export async function fillFrame(page: Document, root: Element): Promise<void> {
  const content = page.importNode(root, true);
  const loading = [...content.querySelectorAll('link[href]:not([disabled]), img[src]')].map(
    settled,
  );
  page.documentElement.replaceWith(content);
  await Promise.all(loading);
  // Fonts begin to load only when text is laid out.
  content.getBoundingClientRect();
  await page.fonts.ready;
}

function settled(element: Element): Promise<unknown> {
  return new Promise((resolve) => {
    element.addEventListener('load', resolve);
    element.addEventListener('error', resolve);
    // A browser reports nothing for a stylesheet that it sees no reason to load.
    setTimeout(resolve, 3000);
  });
}

export function listenToFrame(page: Document, listener: FrameListener): void {
  page.addEventListener('keydown', (event) => listener.onKey(event));
  page.addEventListener('keyup', ({ key }) => {
    if (key === 'Tab' && page.activeElement?.matches('a, [tabindex]'))
      listener.onFocus(page.activeElement);
  });
  page.addEventListener('click', (event) => {
    const target = event.target as Element;
    const link = target.closest('a, area');
    if (!link) return listener.onTap(target, event.clientX / page.defaultView!.innerWidth, event);
    event.preventDefault();
    listener.onLink(link);
  });

  let start: Touch | undefined;
  page.addEventListener('touchstart', ({ touches }) => {
    start = touches.length === 1 ? touches[0] : undefined;
  });
  page.addEventListener('touchend', ({ changedTouches: [end] }) => {
    if (!start || page.getSelection()?.toString()) return;
    const across = start.screenX - end.screenX;
    const down = Math.abs(start.screenY - end.screenY);
    if (Math.abs(across) > Math.max(SWIPE_PX, down)) listener.onSwipe(across > 0 ? 1 : -1);
  });
}
