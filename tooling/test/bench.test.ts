import { describe, expect, test } from '@jest/globals';
import { requireAgreement } from '../bench/src/agreement.js';
import { judge, median, pairedRatio } from '../bench/src/statistics.js';

describe('statistics', () => {
  test('the median orders by value, and averages the middle pair', () => {
    expect(median([100, 9, 20])).toBe(20);
    expect(median([100, 9, 20, 10])).toBe(15);
    expect(() => median([])).toThrow('Nothing was measured');
  });

  test('a ratio is taken within each round', () => {
    // The ratio of the medians would be 2.
    expect(pairedRatio([1, 4, 50], [2, 1, 100])).toEqual({ median: 0.5, min: 0.5, max: 4 });
  });

  test.each([0, -1, NaN, Infinity])('a round that cost %d is refused', (cost) => {
    expect(() => pairedRatio([1, cost], [1, 1])).toThrow('no usable cost');
    expect(() => pairedRatio([1, 1], [1, cost])).toThrow('no usable cost');
  });

  test('rounds that do not pair up are refused', () => {
    expect(() => pairedRatio([1], [1, 2])).toThrow('different numbers of rounds');
  });

  const costs = { Tenon: [4, 8], Dear: [16, 32], Cheap: [8, 16], Bare: [2, 4] };
  const comparison = { work: 'GET', unit: 'µs CPU', costs, peers: ['Dear', 'Cheap'] };

  test('the target holds against the cheapest peer, and other contenders are only shown', () => {
    expect(judge({ ...comparison, target: 0.5 })).toMatchObject({
      peer: 'Cheap',
      ratio: { median: 0.5 },
      met: true,
      contenders: { Bare: { cost: 3, ratio: { median: 2 } } },
    });
    expect(judge({ ...comparison, target: 0.49 }).met).toBe(false);
    expect(judge(comparison).met).toBeNull();
  });

  test('a peer that was not measured is an error', () => {
    expect(() => judge({ ...comparison, peers: ['Absent'] })).toThrow('Absent was not measured');
  });
});

describe('agreement', () => {
  const expected = { status: 201, body: { id: 1, active: true } };

  test('the order of keys does not matter', () => {
    const reordered = { body: { active: true, id: 1 }, status: 201 };
    expect(() => requireAgreement(expected, { Tenon: expected, Peer: reordered })).not.toThrow();
  });

  test.each([
    ['status', { ...expected, status: 200 }],
    ['type', { ...expected, body: { id: '1', active: true } }],
    ['set of fields', { ...expected, body: { ...expected.body, admin: true } }],
  ])('another %s fails, and names only its contender', (_what, result) => {
    const check = () => requireAgreement(expected, { Tenon: expected, Peer: result });
    expect(check).toThrow('Peer gave');
    expect(check).not.toThrow('Tenon gave');
  });

  test('contenders that are wrong alike fail', () => {
    expect(() => requireAgreement(expected, { Tenon: null, Peer: null })).toThrow('disagree');
  });

  test('a check that could not fail is refused', () => {
    expect(() => requireAgreement(undefined, { Tenon: undefined, Peer: undefined })).toThrow('no result');
    expect(() => requireAgreement(expected, { Tenon: expected })).toThrow('two contenders');
  });
});
