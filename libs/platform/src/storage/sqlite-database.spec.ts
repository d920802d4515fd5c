import { join } from 'node:path';
import { newStore } from '@test/stores';
import { isOutage } from '../errors/outage';
import { SqliteDatabase } from './sqlite-database';

describe('SqliteDatabase', () => {
  const steps = ['CREATE TABLE notes (body TEXT)', 'ALTER TABLE notes ADD COLUMN stars DEFAULT 3'];
  let store, one, other;
  beforeEach(() => {
    store = newStore('sqlite');
    [one, other] = [1, 2].map(() => new SqliteDatabase(join(store.env.DATA_DIR, 'test.sqlite')));
    one.migrate('notes', steps.slice(0, 1));
  });
  afterEach(() => {
    one.close();
    other.close();
    store.remove();
  });

  it('runs only the new steps, keeps the rows, and refuses a newer format', () => {
    one.run("INSERT INTO notes VALUES ('kept')");
    other.migrate('notes', steps);
    expect(other.all('SELECT * FROM notes')).toEqual([{ body: 'kept', stars: 3 }]);
    expect(() => one.migrate('notes', steps.slice(0, 1))).toThrow(/newer release/);
  });

  it("moves its stamp for its own writes and for another connection's, and not for reads", async () => {
    const stamps = [await one.changeStamp()];
    one.all('SELECT * FROM notes');
    expect(await one.changeStamp()).toBe(stamps[0]);
    for (const writer of [one, other]) {
      writer.run("INSERT INTO notes VALUES ('x')");
      stamps.push(await one.changeStamp());
    }
    expect(new Set(stamps).size).toBe(3);
  });

  it('shows a write even to a caller who shares its look with an earlier one', async () => {
    const before = await one.changeStamp();
    void one.changeStamp();
    other.run("INSERT INTO notes VALUES ('x')");
    expect(await one.changeStamp()).not.toBe(before);
  });

  it('reports a full database as an outage, and writes again once there is room', () => {
    const insert = () =>
      one.write(() => one.run('INSERT INTO notes VALUES (?)', 'x'.repeat(99_999)));
    one.get('PRAGMA max_page_count = 5');
    expect(() => insert()).toThrow(expect.objectContaining({ code: 'SQLITE_FULL' }));
    expect(isOutage({ code: 'SQLITE_FULL' })).toBe(true);
    one.get('PRAGMA max_page_count = 5000');
    expect(insert()).toBe(1);
  });
});
