import { PutCommand, ScanCommand } from '@aws-sdk/lib-dynamodb';
import { describeOnAws, openTestStorage, storageKinds } from '@test/stores';
import { aBook, profileFor, prose, SUBJECTS } from '../testing/books';
import { FeedReader } from '../testing/feed-reader';
import { profilesTable } from './dynamodb/profiles-table';
import { profileAdapters } from './profile-adapters';

let store, repository, reader;

async function open(kind) {
  store = await openTestStorage(kind, ({ catalogTable }) => [profilesTable(catalogTable)]);
  repository = store.storage.adapt(profileAdapters);
  reader = new FeedReader(repository);
}

const stage = (id, fields = {}) => repository.stageSave(profileFor(aBook(id, fields)));
const commit = (...writes) => store.storage.transactions.commit(writes);

async function saveMany(count, fields = {}) {
  const ids = Array.from({ length: count }, (_, n) => `book ${n}`);
  for (let at = 0; at < count; at += 50) {
    await commit(...ids.slice(at, at + 50).map((id) => stage(id, fields)));
  }
  return Object.fromEntries(ids.map((id) => [id, 1]));
}

afterEach(() => store.close());

describe.each(storageKinds)('ProfileRepository on %s', (kind) => {
  beforeEach(() => open(kind));

  it('gives back a profile as it was saved, and only once that is committed', async () => {
    const profile = profileFor(aBook('a', { title: 'Étoile 星', text: prose(SUBJECTS.sea) }));
    const write = repository.stageSave(profile);
    expect(await reader.catchUp()).toEqual({});

    await commit(write);
    await reader.catchUp();

    expect(reader.profiles.get('a')).toEqual(profile);
  });

  it('brings old and new readers to the same state after updates and removals', async () => {
    await commit(stage('a'), stage('b'), stage('c'));
    await reader.catchUp();

    await commit(stage('a', { version: 2 }), repository.stageRemoval('b'));
    await commit(repository.stageRemoval('c'));
    await commit(stage('c', { version: 2 }));

    expect(await reader.catchUp()).toEqual({ a: 2, c: 2 });
    expect(await new FeedReader(repository).catchUp()).toEqual({ a: 2, c: 2 });
  });

  it('tells a reader that a removed book was erased', async () => {
    await commit(stage('a'), stage('b'));
    await reader.catchUp();

    await commit(repository.stageErasure('a'), repository.stageRemoval('b'));

    expect(await reader.catchUp()).toEqual({});
    expect([...reader.erased]).toEqual(['a']);
  });

  it("deletes a profile along with another module's write", async () => {
    await commit(stage('a'));

    await commit(repository.withDeletion(stage('b'), 'a'));

    expect(await new FeedReader(repository).catchUp()).toEqual({ b: 1 });
  });

  it('has no changes for a reader that has caught up', async () => {
    await commit(stage('a'));
    await reader.catchUp();

    expect(await reader.readPage()).toMatchObject({ changes: [], more: false });
  });

  it('delivers a write that was staged before, but committed after, one already read', async () => {
    const stalled = stage('slow');
    await commit(stage('quick'));
    await reader.catchUp();

    await commit(stalled);

    expect(await reader.catchUp()).toEqual({ slow: 1, quick: 1 });
  });

  it('loses nothing that changes while a reader loads more than 1 MB', async () => {
    const description = Array.from({ length: 1000 }, (_, n) => `слово${n}`).join(' ');
    const expected = await saveMany(220, { description });
    expect((await reader.readPage()).more).toBe(true);

    await commit(stage('book 0', { version: 2 }), repository.stageRemoval('book 1'), stage('a'));

    delete expected['book 1'];
    expect(await reader.catchUp()).toEqual({ ...expected, 'book 0': 2, a: 1 });
  });

  it('gives every change to each of several readers that race with the writer', async () => {
    const readers = [reader, new FeedReader(repository), new FeedReader(repository)];
    const catchUp = () => Promise.all(readers.map((each) => each.catchUp()));
    const sleeper = new FeedReader(repository);
    await Promise.all([catchUp(), sleeper.catchUp()]);

    const [expected] = await Promise.all([saveMany(160), catchUp().then(catchUp)]);

    expect(await catchUp()).toEqual([expected, expected, expected]);
    expect(await sleeper.catchUp()).toEqual(expected);
  });
});

describeOnAws('the feed on DynamoDB', () => {
  beforeEach(async () => {
    await open('dynamodb');
    await reader.catchUp();
  });

  /** The call reaches the table, but its answer does not come back. */
  function failAfter(commandName, error) {
    const { documents } = store.aws;
    const send = documents.send.bind(documents);
    const spy = jest.spyOn(documents, 'send').mockImplementation(async (command) => {
      const answer = await send(command);
      if (command.constructor.name !== commandName) return answer;
      spy.mockRestore();
      throw error;
    });
  }

  it('costs one query while nothing changes', async () => {
    await commit(stage('a'));
    await reader.catchUp();
    const send = jest.spyOn(store.aws.documents, 'send');

    await reader.catchUp();

    expect(send.mock.calls.map(([command]) => command.constructor.name)).toEqual(['QueryCommand']);
  });

  it.each(['PutCommand', 'BatchWriteCommand', 'TransactGetCommand'])(
    'loses nothing when a reader fails at its %s',
    async (commandName) => {
      const other = new FeedReader(repository);
      await other.catchUp();
      await commit(stage('a'));

      failAfter(commandName, new Error('Connection lost'));
      await expect(reader.catchUp()).rejects.toThrow('Connection lost');

      expect([await other.catchUp(), await reader.catchUp()]).toEqual([{ a: 1 }, { a: 1 }]);
    },
  );

  it('is trimmed, and a reader that slept through that begins again', async () => {
    const sleeper = new FeedReader(repository);
    await commit(stage('removed'));
    await sleeper.catchUp();
    await commit(repository.stageRemoval('removed'));
    const TableName = profilesTable(store.settings.catalogTable).name;
    // Entries as the first release left them: with no time, and so as old as can be.
    for (let entry = 2; entry < 150; entry++) {
      const Item = { part: 'feed', id: `entry#${String(entry).padStart(15, '0')}`, bookIds: ['a'] };
      await store.aws.documents.send(new PutCommand({ TableName, Item }));
    }

    for (let version = 1; version <= 10; version++) {
      await commit(stage('a', { version }));
      await reader.catchUp();
    }

    const { Items } = await store.aws.documents.send(new ScanCommand({ TableName }));
    expect(Items.filter(({ part }) => part === 'feed').length).toBeLessThan(115);
    expect(await sleeper.catchUp()).toEqual({ a: 10 });
  });

  it('reads again when a write cancels its read', async () => {
    await commit(stage('a'));
    const conflict = Object.assign(new Error(), { name: 'TransactionCanceledException' });
    failAfter('TransactGetCommand', conflict);

    expect(await reader.catchUp()).toEqual({ a: 1 });
  });
});
