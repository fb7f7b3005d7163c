import assert from 'node:assert/strict';
import type { Session } from '@tenonjs/contracts';

type Cookie = string | undefined;

export interface SessionsUnderTest extends AsyncDisposable {
  start(cookieHeader: Cookie): Promise<Session>;
  commit(session: Session): Promise<Cookie>;
  prune(): Promise<number>;
}

/** Requests go in turn to two stores on the same data. A session lives for an hour. */
export interface SessionBench {
  /** Starts a request. `end` gives the cookie that its answer sets, if any. */
  readonly begin: (cookie: Cookie) => Promise<{ session: Session; end: () => Promise<Cookie> }>;
  /** A whole request. It gives the cookie that the browser then has. */
  readonly visit: (cookie: Cookie, work?: (session: Session) => void) => Promise<Cookie>;
  /** What a request would see. It saves nothing. */
  readonly peek: (cookie: Cookie) => Promise<Record<string, unknown>>;
  readonly prune: () => Promise<number>;
  readonly travel: (seconds: number) => void;
}

type Cases = Readonly<Record<string, (bench: SessionBench) => Promise<void>>>;

const logIn = (session: Session): void => session.put('user', 1);

export const sessionCases: Cases = {
  async 'keeps values exactly, and visitors apart'({ visit, peek }) {
    const values = {
      text: 'é😀\0\ud800 "\'\\\r\n',
      date: new Date(5),
      big: 2n ** 70n,
      none: null,
      list: [{ a: 1 }],
    };
    const first = await visit(undefined, (session) =>
      Object.entries(values).forEach(([key, value]) => session.put(key, value)),
    );
    const second = await visit(undefined, logIn);
    assert.deepEqual(await peek(first), values);
    assert.deepEqual(await peek(second), { user: 1 });
  },

  async 'keeps a session of a million characters'({ visit, peek }) {
    const text = 'ü'.repeat(1_000_000);
    const cookie = await visit(await visit(undefined, logIn), (session) => session.put('text', text));
    assert.ok((await peek(cookie)).text === text);
  },

  async 'keeps a flash value for one more request'({ visit, peek }) {
    const cookie = await visit(undefined, (session) => session.flash('status', 'Saved'));
    assert.deepEqual(await peek(cookie), { status: 'Saved' });
    await visit(cookie);
    assert.deepEqual(await peek(cookie), {});
  },

  async 'ends a session that is idle for its lifetime, and renews one that is used'({ visit, peek, travel }) {
    const cookie = await visit(undefined, logIn);
    travel(3599);
    await visit(cookie);
    travel(3599);
    assert.deepEqual(await peek(cookie), { user: 1 });
    travel(1);
    assert.deepEqual(await peek(cookie), {});
  },

  async 'moves the data to a new id, and leaves nothing under the old one'({ visit, peek }) {
    const before = await visit(undefined, logIn);
    const after = await visit(before, (session) => session.regenerate());
    assert.deepEqual([await peek(before), await peek(after)], [{}, { user: 1 }]);
  },

  async 'never takes up an id that has ended'({ visit, peek }) {
    const ended = await visit(undefined, logIn);
    await visit(ended, (session) => session.invalidate());
    assert.notEqual(await visit(ended, (session) => session.put('a', 1)), ended);
    assert.deepEqual(await peek(ended), {});
  },

  async 'loses no key of parallel requests'({ begin, visit, peek }) {
    const cookie = await visit(undefined, logIn);
    const requests = await Promise.all(Array.from({ length: 12 }, () => begin(cookie)));
    requests.forEach(({ session }, index) => session.put(`key${index}`, index));
    requests[0]!.session.forget('user');
    await Promise.all(requests.map(({ end }) => end()));
    assert.deepEqual(
      await peek(cookie),
      Object.fromEntries(requests.map((_, index) => [`key${index}`, index])),
    );
  },

  async 'keeps a value that was flashed again while a slow request ran'({ begin, visit, peek }) {
    const cookie = await visit(undefined, (session) => session.flash('status', 'Saved'));
    const slow = await begin(cookie);
    await visit(cookie, (session) => session.flash('status', 'Saved'));
    await slow.end();
    assert.deepEqual(await peek(cookie), { status: 'Saved' });
  },

  async 'lets no slow request bring back a session that was logged out'({ begin, visit, peek, travel }) {
    const cookie = await visit(undefined, logIn);
    const [writer, renewer, mover] = [await begin(cookie), await begin(cookie), await begin(cookie)];
    await visit(cookie, (session) => session.invalidate());
    travel(600);
    writer.session.put('late', true);
    mover.session.regenerate();
    assert.deepEqual(
      [await writer.end(), await renewer.end(), await mover.end()],
      [undefined, undefined, undefined],
    );
    assert.deepEqual(await peek(cookie), {});
  },

  async 'logs out a session that another request has changed, or given a new id'({ begin, visit, peek }) {
    const before = await visit(undefined, logIn);
    const logout = await begin(before);
    await visit(before, (session) => session.put('a', 1));
    const after = await visit(before, (session) => session.regenerate());
    logout.session.invalidate();
    await logout.end();
    assert.deepEqual([await peek(before), await peek(after)], [{}, {}]);
  },

  async 'logs out in the midst of parallel writes'({ begin, visit, peek }) {
    const cookie = await visit(undefined, logIn);
    const requests = await Promise.all(Array.from({ length: 9 }, () => begin(cookie)));
    requests.forEach(({ session }, index) => (index === 4 ? session.invalidate() : session.put('a', index)));
    await Promise.all(requests.map(({ end }) => end()));
    assert.deepEqual(await peek(cookie), {});
  },

  async "carries another request's keys through a login, and then shuts the old id out"({
    begin,
    visit,
    peek,
  }) {
    const before = await visit(undefined, (session) => session.put('a', 1));
    const [login, slow] = [await begin(before), await begin(before)];
    await visit(before, (session) => session.put('b', 2));
    login.session.regenerate();
    logIn(login.session);
    const after = await login.end();
    slow.session.put('planted', true);
    assert.equal(await slow.end(), undefined);
    assert.deepEqual([await peek(before), await peek(after)], [{}, { a: 1, b: 2, user: 1 }]);
  },

  async 'logs in with none of the data of a session that ended meanwhile'({ begin, visit, peek }) {
    const before = await visit(undefined, (session) => session.put('private', 1));
    const login = await begin(before);
    await visit(before, (session) => session.invalidate());
    login.session.regenerate();
    logIn(login.session);
    assert.deepEqual(await peek(await login.end()), { user: 1 });
  },
};

export const pruningCases: Cases = {
  async 'prunes the sessions that have expired, and no other'({ visit, peek, prune, travel }) {
    const old = await visit(undefined, logIn);
    travel(1);
    const young = await visit(undefined, logIn);
    travel(3599);
    await prune();
    // Back to when both were alive, so that only a removal hides one.
    travel(-3599);
    assert.deepEqual([await peek(old), await peek(young)], [{}, { user: 1 }]);
  },
};
