import { isUtf8 } from 'node:buffer';
import { ValidationException } from '@app/platform';
import { decode, encodingExists } from 'iconv-lite';

/** Labels that libraries send by default, whatever the bytes are. */
const DEFAULT_LABELS = /^(us-ascii|ascii|iso-8859-1|latin1)$/i;
const UTF_8 = /^utf-?8$/i;

/** A field's text in the charset that it declares, or else in UTF-8. Nothing is guessed. */
export function decodeField(name: string, bytes: Buffer, charset = 'utf-8'): string {
  const isDefaultLabel = DEFAULT_LABELS.test(charset);
  if ((UTF_8.test(charset) || isDefaultLabel) && isUtf8(bytes)) return bytes.toString();
  if (UTF_8.test(charset)) {
    throw ValidationException.of(
      name,
      `${name} must be UTF-8, or its part must declare its charset`,
    );
  }
  const label = isDefaultLabel ? 'windows-1252' : charset;
  const shown = charset.slice(0, 40);
  if (!encodingExists(label) || /^(base64|hex|binary)$/i.test(label)) {
    throw ValidationException.of(name, `${name} has the unknown charset ${shown}: send UTF-8`);
  }
  const text = decode(bytes, label);
  if (!text.includes('\ufffd')) return text;
  throw ValidationException.of(name, `${name} is not in ${shown}, the charset that it declares`);
}
