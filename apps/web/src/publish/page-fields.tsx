import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { listBooks } from '../service/catalog';
import type { AddedPages } from '../service/types';
import { Field } from '../ui/field';
import type { FieldsProps } from './book-fields';

const PAGE_NAMES: Record<keyof AddedPages, string> = {
  dedication: 'Dedication',
  epigraph: 'Epigraph',
  acknowledgments: 'Acknowledgments',
  aboutAuthor: 'About the author',
  alsoBy: 'Also by',
};
const KINDS = Object.keys(PAGE_NAMES) as (keyof AddedPages)[];

export function PageFields({
  values: { pages = {}, author, title },
  errors,
  onChange,
}: FieldsProps): VNode {
  const [outcome, setOutcome] = useState<string>();
  const fillAlsoBy = async (): Promise<string | undefined> => {
    if (!author?.trim()) return 'Give the author’s name first.';
    const titles = (await titlesBy(author.trim())).filter((other) => other !== title?.trim());
    if (titles.length === 0) return `The catalog has no other book by ${author}.`;
    onChange({
      pages: { ...pages, alsoBy: titles.map((other) => `*${asMarkdown(other)}*`).join('\n\n') },
    });
  };
  return (
    <div class="fields pages">
      <p class="hint">
        In Markdown, such as *italics*. A page given here replaces the manuscript’s own of that
        kind.
      </p>
      {KINDS.map((kind) => (
        <Field
          name={kind}
          label={PAGE_NAMES[kind]}
          error={errors.pages?.includes(kind) ? errors.pages : undefined}
        >
          {(control) => (
            <textarea
              {...control}
              dir="auto"
              rows={3}
              value={pages[kind] ?? ''}
              onInput={({ currentTarget }) =>
                onChange({ pages: { ...pages, [kind]: currentTarget.value } })
              }
            />
          )}
        </Field>
      ))}
      <p>
        <button
          type="button"
          class="link"
          onClick={() =>
            void fillAlsoBy().then(setOutcome, ({ message }: Error) => setOutcome(message))
          }
        >
          Fill “Also by” from the catalog
        </button>{' '}
        <span role="status">{outcome}</span>
      </p>
    </div>
  );
}

/** Oldest first, as such a page lists them. */
async function titlesBy(author: string): Promise<string[]> {
  const titles: string[] = [];
  let cursor: string | undefined;
  do {
    const page = await listBooks({ author }, cursor);
    titles.push(...page.items.map(({ title }) => title));
    cursor = page.nextCursor;
  } while (cursor);
  return [...new Set(titles.reverse())];
}

function asMarkdown(text: string): string {
  return text.replace(/[\\`*_[\]<>&~=$%^{]/g, '\\$&');
}
