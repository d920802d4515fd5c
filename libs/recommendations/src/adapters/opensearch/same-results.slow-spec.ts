import fc from 'fast-check';
import { SearchIndex } from '../../domain/search/search-index';
import { aBook } from '../../testing/books';
import { describeOnCluster } from '../../testing/cluster';
import { useInstance } from '../../testing/instance';

const WORDS =
  'the and a sea seas seal sael salt slat harbour harbor harbours hrabour étoile etoil 灯塔 塔 海边的灯塔 1984 198'.split(
    ' ',
  );
const phrase = (maxLength) =>
  fc.array(fc.constantFrom(...WORDS), { minLength: 1, maxLength }).map((words) => words.join(' '));

jest.setTimeout(300_000);

describeOnCluster('the two kinds of search index', () => {
  const inProcess = useInstance('in process');
  const onCluster = useInstance('on OpenSearch', undefined, { OPENSEARCH_SHARDS: '2' });

  it('give the same books the same scores, in the same order', async () => {
    const fields = fc.record({
      title: phrase(3),
      author: phrase(1),
      subtitle: phrase(1),
      description: phrase(5),
    });
    const books = fc
      .sample(fields, { seed: 1, numRuns: 30 })
      .map((each, n) => aBook(`book ${n}`, each));
    await Promise.all([inProcess.add(...books), onCluster.add(...books)]);

    for (const text of fc.sample(phrase(4), { seed: 2, numRuns: 120 })) {
      const [expected, found] = await Promise.all(
        [inProcess, onCluster].map(({ app }) => app.get(SearchIndex).search(text, {}, 5)),
      );
      expect({ text, hits: found }).toEqual({ text, hits: expected });
    }
  });
});
