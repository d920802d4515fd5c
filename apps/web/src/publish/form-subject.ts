import { links } from '../routes';
import { createDraft, draftFiles, reviseDraft } from '../service/drafts';
import {
  type Converted,
  newDetails,
  newManuscript,
  preview,
  type Submission,
} from '../service/publishing';
import type { Call } from '../service/request';
import type { Book, BookFields, Draft } from '../service/types';
import { changedFields, formOf, type FormValues } from './form-values';

/** What a form is filled in for: a new book, a book's next version, or a draft. */
export interface FormSubject {
  link: string;
  /** Under which unsent values are kept. */
  name: string;
  base?: BookFields;
  live?: Book;
  convert(values: FormValues, call: Call, withPaperback: boolean): Promise<Converted>;
  /** Gives the draft's id. */
  saveDraft(values: FormValues, call: Call): Promise<string>;
  /** Absent for a draft, which is published from its own page. */
  submission?(values: FormValues): Submission;
}

export function bookSubject(live?: Book): FormSubject {
  const link = live ? links.update(live.bookId) : links.publish;
  const form = (values: FormValues): FormData => formOf(values, live, live?.bookId);
  return {
    link,
    name: `${link} ${live?.version}`,
    base: live,
    live,
    convert: (values, call, withPaperback) =>
      preview(form(withPaperback ? values : { ...values, print: undefined }), call),
    saveDraft: (values, call) => createDraft(form(values), call),
    submission: (values) =>
      live && !values.manuscript
        ? newDetails(live.bookId, formOf(values, live))
        : newManuscript(form(values)),
  };
}

/** Previewing a draft saves it, because the draft is the preview. */
export function draftSubject(draft: Draft): FormSubject {
  const { draftId } = draft;
  let saved: BookFields = draft;
  let sent: FormValues = {};
  const save = async (values: FormValues, call: Call): Promise<Draft> => {
    const unsent = {
      ...values,
      manuscript: values.manuscript === sent.manuscript ? undefined : values.manuscript,
      cover: values.cover === sent.cover ? undefined : values.cover,
    };
    const hasChanged = unsent.manuscript ?? unsent.cover ?? changedFields(values, saved).length > 0;
    const revised = await reviseDraft(
      draftId,
      hasChanged ? formOf(unsent, saved) : undefined,
      call,
    );
    [saved, sent] = [revised, values];
    return revised;
  };
  return {
    link: links.editDraft(draftId),
    name: draftId,
    base: draft,
    convert: async (values, call) => draftFiles(await save(values, call)),
    saveDraft: async (values, call) => (await save(values, call)).draftId,
  };
}
