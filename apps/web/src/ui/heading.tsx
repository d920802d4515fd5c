import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import { useSession } from '../service/session';

const LONG_TITLE = 70;

let isFirstView = true;

/** Names a view, and does on arrival what a page load would: the top, the title and the focus. */
export function Heading({ children: title }: { children: string }): VNode {
  const heading = useRef<HTMLHeadingElement>(null);
  const { site } = useSession();
  useEffect(() => {
    document.title = `${title} · ${site.name}`;
  }, [title]);
  useLayoutEffect(() => {
    if (!isFirstView) heading.current?.focus({ preventScroll: true });
    isFirstView = false;
    scrollTo(0, 0);
  }, []);
  return (
    <h1 ref={heading} tabIndex={-1} class={title.length > LONG_TITLE ? 'long' : undefined}>
      <bdi>{title}</bdi>
    </h1>
  );
}
