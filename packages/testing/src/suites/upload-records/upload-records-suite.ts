import { check } from '../../checks/subject.js';
import { suiteOf, type Cases } from '../cases.js';
import type { SuiteCase } from '../suite-case.js';

/** `UploadRecords` of `@tenonjs/filesystem`. */
export interface UploadRecordsUnderTest {
  save(upload: { id: string }): Promise<unknown>;
  find(id: string): Promise<object | undefined>;
  delete(id: string): Promise<unknown>;
}

const [FIRST, SECOND] = ['1', '2'].map((digit) => {
  const id = `01900000-0000-7000-8000-00000000000${digit}`;
  const file = {
    filename: `'März' 😀.csv`,
    mimeType: 'text/csv',
    size: 5_000_000_000,
    checksum: 'a'.repeat(64),
  };
  return {
    ...file,
    id,
    path: `uploads/${id}.csv`,
    field: 'file',
    uploadedAt: new Date('2031-02-03T04:05:06.789Z'),
  };
}) as unknown as [{ id: string }, { id: string }];

const cases: Cases<UploadRecordsUnderTest> = {
  async 'a record comes back as it was saved, until it is deleted'(records) {
    await Promise.all([records.save(FIRST), records.save(SECOND)]);
    check(await records.find(FIRST.id), 'the record').deepEquals(FIRST);
    await records.delete(FIRST.id);
    check([await records.find(FIRST.id), await records.find(SECOND.id)], 'records').deepEquals([
      undefined,
      SECOND,
    ]);
  },

  async 'an id that is absent or malformed finds and deletes nothing'(records) {
    await records.save(FIRST);
    for (const id of [SECOND.id, '', '%', `../${FIRST.id}`, '__proto__']) {
      check(await records.find(id), `the record "${id}"`).isUndefined();
      await records.delete(id);
    }
    check(await records.find(FIRST.id), 'the record').deepEquals(FIRST);
  },
};

/** `create` is called for each case, and gives records that are empty. */
export function uploadRecordsSuite(
  create: () => UploadRecordsUnderTest | Promise<UploadRecordsUnderTest>,
): SuiteCase[] {
  return suiteOf(cases, create);
}
