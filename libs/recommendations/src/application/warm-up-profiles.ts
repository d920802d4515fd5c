import { subjectTerms } from '../domain/profile/subject-terms';
import { sampleOf } from '../domain/profile/text-sample';

const PARAGRAPH = `The ferries were late again, and Mrs. Holt, who had been waiting on the quay,
counted her parcels. “They’re sailing slowly,” said the harbour master.

`;

/** Profiles a throwaway text, so that the first book does not pay for loading the word lists. */
export function warmUpProfiles(): void {
  const sample = sampleOf(Buffer.from(PARAGRAPH.repeat(1000)));
  subjectTerms({ heading: 'The Late Ferry', description: PARAGRAPH, sample, language: 'en' });
}
