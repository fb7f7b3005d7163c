import { afterAll } from '@jest/globals';
import { temporaryFolders } from '@tenonjs/tooling/sandbox';
import { createViewRenderer } from '../src/index.js';

export const makeFolder = temporaryFolders(afterAll);

/** A renderer over templates given by name, with slashes and no extension. */
export function open(templates, options = {}) {
  const folder = makeFolder(
    Object.fromEntries(Object.entries(templates).map(([name, text]) => [`${name}.html`, text])),
  );
  return { folder, views: createViewRenderer({ paths: [folder], ...options }) };
}

export function render(page, data = {}, others = {}) {
  return open({ page, ...others }).views.render('page', data);
}
