import { WriteLimiter } from './write-limiter';

it('lets a minute of writes come at once, then refills evenly, for each account apart', () => {
  let now = 0;
  const limiter = new WriteLimiter(6, { now: () => new Date(now) });
  for (let write = 0; write < 6; write++) limiter.spend('press');
  expect(() => limiter.spend('press')).toThrow(expect.objectContaining({ retryAfterSeconds: 10 }));
  expect(() => limiter.spend('another')).not.toThrow();
  now = 10_000;
  limiter.spend('press');
  expect(() => limiter.spend('press')).toThrow('6 writes a minute');
});
