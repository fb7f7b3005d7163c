import assert from 'node:assert/strict';
import type { Disk } from '@tenonjs/contracts';
import { assertCode, assertFiles, streamOf, type DiskCases, type DiskSuiteOptions } from './disk-case.js';

function visit(
  disk: Disk,
  { serve }: DiskSuiteOptions,
  url: string,
  headers: Record<string, string> = {},
): Promise<Response> {
  const request = new Request(new URL(url, 'http://localhost'), { headers });
  return serve ? serve(request, disk) : fetch(request);
}

async function assertRefused(answer: Promise<Response>): Promise<void> {
  const response = await answer;
  await response.body?.cancel();
  assert.ok([400, 401, 403].includes(response.status), `The link was answered with ${response.status}.`);
}

export const visibility: DiskCases = {
  async 'a file is private unless it is made public'(disk) {
    await disk.put('a', '');
    await disk.put('b', '', { visibility: 'public' });
    await disk.putStream('c', streamOf(''), { visibility: 'public' });
    const read = (): Promise<string[]> => Promise.all(['a', 'b', 'c'].map((path) => disk.visibility(path)));
    assert.deepEqual(await read(), ['private', 'public', 'public']);
    await disk.setVisibility('a', 'public');
    await disk.setVisibility('b', 'private');
    await disk.put('c', 'written again');
    assert.deepEqual(await read(), ['public', 'private', 'private']);
  },

  async 'copy and move keep the visibility of the source'(disk) {
    await disk.putMany({ open: '', replaced: '' }, { visibility: 'public' });
    await disk.put('closed', '');
    await disk.copy('open', 'copied');
    await disk.move('open', 'moved');
    await disk.copy('closed', 'replaced');
    const found = await Promise.all(['copied', 'moved', 'replaced'].map((path) => disk.visibility(path)));
    assert.deepEqual(found, ['public', 'public', 'private']);
  },
};

export const fixedVisibility: DiskCases = {
  async 'a visibility that the driver cannot give is refused, not ignored'(disk) {
    await disk.put('a', '', { visibility: 'private' });
    await assertCode(disk.put('b', '', { visibility: 'public' }), 'E_DISK_UNSUPPORTED');
    await assertCode(disk.setVisibility('a', 'public'), 'E_DISK_UNSUPPORTED');
    assert.equal(await disk.visibility('a'), 'private');
    await assertFiles(disk, ['a']);
  },
};

export const temporaryUrls: DiskCases = {
  async 'a temporary URL serves a private file, whole or in part, also through within'(disk, options) {
    await disk.put('tenants/7/größe 1.txt', '0123456789');
    const url = await disk.within('tenants/7').temporaryUrl('größe 1.txt', '10m');
    assert.equal(await (await visit(disk, options, url)).text(), '0123456789');
    const part = await visit(disk, options, url, { range: 'bytes=2-4' });
    assert.deepEqual([part.status, await part.text()], [206, '234']);
  },

  async 'a temporary URL can name the download and its type'(disk, options) {
    await disk.put('a', 'id,total');
    const url = await disk.temporaryUrl('a', new Date(Date.now() + 6e5), {
      filename: 'Größe.csv',
      contentType: 'text/csv',
    });
    const response = await visit(disk, options, url);
    assert.equal(await response.text(), 'id,total');
    assert.match(response.headers.get('content-type') ?? '', /^text\/csv/);
    assert.match(
      response.headers.get('content-disposition') ?? '',
      /^attachment;.*filename\*=UTF-8''Gr%C3%B6%C3%9Fe\.csv/,
    );
  },

  async 'a temporary URL gives stored HTML as a download'(disk, options) {
    await disk.put('page.html', '<p>text</p>');
    const response = await visit(disk, options, await disk.temporaryUrl('page.html', 600));
    assert.equal(await response.text(), '<p>text</p>');
    assert.match(response.headers.get('content-disposition') ?? '', /^attachment/);
  },

  async 'a temporary URL that was changed is refused'(disk, options) {
    await disk.putMany({ 'granted.txt': 'granted', 'secret.txt': 'secret' });
    const url = await disk.temporaryUrl('granted.txt', 600);
    await assertRefused(visit(disk, options, url.replace('granted', 'secret')));
    await assertRefused(visit(disk, options, url.replace(/\?.*/, '')));
  },

  async 'a temporary URL is refused once it has expired'(disk, options) {
    await disk.put('a', 'text');
    const url = await disk.temporaryUrl('a', 1);
    // Stores count in whole seconds.
    await new Promise((resolve) => setTimeout(resolve, 2100));
    await assertRefused(visit(disk, options, url));
    for (const ttl of [0, '8d', new Date(0)] as const)
      await assertCode(disk.temporaryUrl('a', ttl), 'E_INVALID_DURATION');
  },
};
