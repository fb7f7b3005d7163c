import { expect } from '@jest/globals';
import { waitUntil } from '@tenonjs/tooling/sandbox';

/** A tenant's view of the API. */
export function client(url, token) {
  const request = (path, init) =>
    fetch(url + path, { ...init, headers: { authorization: `Bearer ${token}` } });
  const get = async (path) => (await request(path)).json();

  function send(content, filename = 'sales.csv') {
    const body = new FormData();
    body.set('file', new Blob([content]), filename);
    return request('/api/imports', { method: 'POST', body });
  }

  async function upload(content, filename) {
    const response = await send(content, filename);
    expect(response.status).toBe(202);
    return (await response.json()).id;
  }

  function until(id, isReached = ({ status }) => status === 'finished' || status === 'failed') {
    return waitUntil(`import ${id} gets there`, async () => {
      const state = await get(`/api/imports/${id}`);
      return isReached(state) && state;
    });
  }

  return {
    request,
    get,
    send,
    upload,
    until,
    import: async (content, name) => until(await upload(content, name)),
  };
}
