import fc from 'fast-check';
import { aBook, profileFor, prose, SUBJECTS } from '../../testing/books';
import { decodeProfile, encodeProfile } from './profile-codec';
import { volumeOf } from './series';
import { sampleOf } from './text-sample';

const sample = (text: string) => sampleOf(Buffer.from(text));

describe('the sample of a text', () => {
  it('is bounded, and comes from its beginning, middle and end', () => {
    const taken = sample(prose('dawn', 50_000) + prose('noon', 50_000) + prose('dusk', 50_000));

    expect(taken.length).toBeLessThan(50_000);
    expect(new Set(taken.match(/\w+/g))).toEqual(
      new Set(['They', 'spoke', 'of', 'dawn', 'noon', 'dusk']),
    );
  });

  it("leaves out Project Gutenberg's header and licence", () => {
    const text = [
      'Transcribed by volunteers.',
      '*** START OF THE PROJECT GUTENBERG EBOOK EBB ***',
      'The tide went out.',
      '*** END OF THE PROJECT GUTENBERG EBOOK EBB ***',
      'Donations are welcome.',
    ];

    expect(sample(text.join('\r\n')).trim()).toBe('The tide went out.');
  });

  it('leaves out the sentences of a copyright page, wrapped or not', () => {
    const text = 'Copyright 2020 Ann Lee. All rights\nreserved. The tide went out.';

    expect(sample(text)).toBe('The tide went out.');
  });
});

describe('the place in a series', () => {
  it.each([
    ['Ebb (Tides, #2)', undefined, 2],
    ['Tides, Book 12', undefined, 12],
    ['A Prequel (Tides #0.5)', undefined, 1],
    ['Ebb', 'Tides 3', 3],
    ['Ebb', 'Tides', 1],
    ['The Book 1984', undefined, 0],
    ['Catch-22', undefined, 0],
  ])('of %s in %s is %d', (title, series, volume) => {
    expect(volumeOf(title, series)).toBe(volume);
  });
});

describe('a stored profile', () => {
  it('comes back the same for any title, description and text', () => {
    const text = fc.string({ unit: 'binary' });
    fc.assert(
      fc.property(text, text, text, (title, description, body) => {
        const profile = profileFor(aBook('b', { title, description, text: body }));
        expect(decodeProfile(encodeProfile(profile))).toEqual(profile);
      }),
      { seed: 1 },
    );
  });

  it('is under 1 KB for a novel with a large vocabulary', () => {
    const text = Array.from({ length: 300_000 }, (_, n) => `w${n.toString(36)}`).join(' ');

    expect(encodeProfile(profileFor(aBook('b', { text }))).length).toBeLessThan(1024);
  });

  it('is skipped if its format is unknown', () => {
    const stored = encodeProfile(profileFor(aBook('b', { text: prose(SUBJECTS.sea) })));
    stored[0]++;

    expect(decodeProfile(stored)).toBeUndefined();
  });
});
