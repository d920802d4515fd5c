import { brokenBounds } from './scale-report';

const result = (changes = {}) => ({
  secondsToSearch: 2,
  busyMb: [200, 200, 300],
  times: { 'GetBook, again': [10], 'Search for a title': [2, 2], 'A page of the list': [1] },
  ...changes,
});

describe('the bounds with a cluster', () => {
  it.each([
    [{ busyMb: [215], times: { GetBook: [30], Search: [6, 6, 90] } }, []],
    [{ busyMb: [230] }, ['Memory differs by 15%']],
    [{ secondsToSearch: 3.1 }, ['The first search took more than 3 s']],
    [{ times: { GetBook: [10], Search: [7] } }, ['Search takes 3.5 times as long']],
  ])('for a larger catalog with %j, are broken by %j', (changes, broken) => {
    expect(brokenBounds([result(), result(changes)])).toEqual(broken);
  });
});
