import { expect } from '@jest/globals';
import { appTests, TestFailure } from '@tenonjs/testing';
import createApp from './fixtures/app/bootstrap/app.js';

export { createApp };
export const inApp = appTests(createApp);

export async function expectFailure(work, message) {
  const failure = await (async () => work())().then(
    () => 'It passed.',
    (error) => error,
  );
  expect(failure).toBeInstanceOf(TestFailure);
  expect(failure.message).toContain(message);
}

export const withCode = (code) => expect.objectContaining({ code });
