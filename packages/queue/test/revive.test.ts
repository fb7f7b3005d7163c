import { expect, test } from '@jest/globals';
import { Job } from '../src/index.js';
import { revive } from '../src/revive.js';

test('a job gets its #private members, also when its constructor reads its arguments', () => {
  class Report extends Job {
    #lines = [];
    constructor(order, { format }) {
      super();
      this.orderId = order.customer().id;
      this.format = format;
    }
    handle() {
      return this.#write(`${this.orderId} as ${this.format}`);
    }
    #write(line) {
      this.#lines.push(line);
      return this.#lines;
    }
  }
  expect(revive(Report, { orderId: 7, format: 'pdf' }).handle()).toEqual(['7 as pdf']);
});

test('a job whose constructor checks its arguments still gets its fields', () => {
  class Refund extends Job {
    constructor(readonly cents) {
      super();
      if (!Number.isInteger(cents)) throw new RangeError('not an amount');
    }
    handle() {
      return this.cents;
    }
  }
  expect(revive(Refund, { cents: 990 }).handle()).toBe(990);
});

test('an argument that was kept in a #private field fails loudly', () => {
  class Secretive extends Job {
    #orderId;
    constructor(orderId) {
      super();
      this.#orderId = orderId;
    }
    handle() {
      return `order ${this.#orderId}`;
    }
  }
  expect(() => revive(Secretive, {}).handle()).toThrow(expect.objectContaining({ code: 'E_JOB_FIELD_LOST' }));
});

test('a field that was added after the job was stored has its initial value, or is undefined', () => {
  class Export extends Job {
    format = 'csv';
    constructor(
      readonly id,
      readonly locale,
    ) {
      super();
    }
    handle() {}
  }
  expect(Object.entries(revive(Export, { id: 1 }))).toEqual([
    ['format', 'csv'],
    ['id', 1],
  ]);
});
