import { Readable } from 'node:stream';
import type { FastifyRequest } from 'fastify';
import { sampleText } from '../../application/warm-up-manuscripts';
import type { SubmissionReader } from './submission-reader';

const CHAPTERS = 30;

/** Reads a throwaway form, so that the first upload does not wait for the parser and the validators to load. */
export function warmUpForms(reader: SubmissionReader): Promise<void> {
  const part = (disposition: string): Buffer =>
    Buffer.from(`\r\n--part\r\nContent-Disposition: form-data; ${disposition}\r\n\r\n`);
  const body = [
    part('name="genre"'),
    Buffer.from('OTHER'),
    part('name="manuscript"; filename="ferry.txt"'),
    sampleText(CHAPTERS),
    Buffer.from('\r\n--part--\r\n'),
  ];
  const headers = { 'content-type': 'multipart/form-data; boundary=part' };
  const request = { headers, raw: Object.assign(Readable.from(body), { headers }) };
  return reader.read(request as FastifyRequest, 'submit', () => Promise.resolve());
}
