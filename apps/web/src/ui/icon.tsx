import type { VNode } from 'preact';

const STROKES = {
  book: 'M12 7c-2-1.8-5-2.3-9-2v13c4-.3 7 .2 9 2 2-1.8 5-2.3 9-2V5c-4-.3-7 .2-9 2zm0 0v13',
  check: 'M5 12.5l4.5 4.5L19 7.5',
  close: 'M6 6l12 12M18 6L6 18',
  contents: 'M4 7h16M4 12h16M4 17h10',
  cover: 'M6 3h12v18H6zM6 17l4-5 3 3 2-2 3 3M14 8h.01',
  download: 'M12 4v11m-4.5-4.5L12 15l4.5-4.5M5 20h14',
  edit: 'M4 20l1-4L16 5l3 3L8 19zM14 7l3 3',
  larger: 'M2 19L8 5l6 14M4 14.5h8M16 8h6m-3-3v6',
  left: 'M15 5l-7 7 7 7',
  manuscript: 'M6 3h8l4 4v14H6zM14 3v4h4M9 12h6M9 16h6',
  right: 'M9 5l7 7-7 7',
  search: 'M17 10.5a6.5 6.5 0 1 1-13 0 6.5 6.5 0 0 1 13 0zM15.5 15.5L20 20',
  smaller: 'M4 19L8.5 9 13 19M5.5 16h6M15 10h6',
  undo: 'M9 5L4 10l5 5M4 10h11a4.5 4.5 0 0 1 0 9h-3',
  warning: 'M12 4l9 16H3zM12 10v4M12 17h.01',
};

export type IconName = keyof typeof STROKES;

export function Icon({ name }: { name: IconName }): VNode {
  return (
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={STROKES[name]} />
    </svg>
  );
}

interface ButtonProps {
  icon: IconName;
  label: string;
  expanded?: boolean;
  /** Unlike a disabled button, it keeps the keyboard's focus. */
  unavailable?: boolean;
  onClick: () => void;
}

export function IconButton({ icon, label, expanded, unavailable, onClick }: ButtonProps): VNode {
  return (
    <button
      type="button"
      class="icon-button"
      title={label}
      aria-label={label}
      aria-expanded={expanded}
      aria-disabled={unavailable}
      onClick={unavailable ? undefined : onClick}
    >
      <Icon name={icon} />
    </button>
  );
}
