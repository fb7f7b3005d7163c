import { createAuth, createGate, deny, type AuthUser } from '../src/index.js';

class Post {
  authorId = 1;
}

class PostPolicy {
  guests = ['view'];
  before(): undefined {}
  create(_user: AuthUser): boolean {
    return true;
  }
  update(user: AuthUser, post: Post): boolean {
    return user.id === post.authorId;
  }
}

declare module '../src/index.js' {
  interface Abilities {
    export: [rows: number];
    viewHelp: [];
  }
  interface Policies {
    post: PostPolicy;
  }
}

const gate = createGate().policy(Post, PostPolicy);
gate.define('export', (_user, rows) => rows < 100 || deny('Too many.'));
gate.define('viewHelp', (user) => user?.id !== 1, { guests: true });
// @ts-expect-error A guest has no id.
gate.define('viewHelp', (user) => user.id !== 1, { guests: true });
// @ts-expect-error It is not declared.
gate.define('import', () => true);
// @ts-expect-error A check gives a decision.
gate.define('export', () => 'yes');

await gate.allows('export', 5);
await gate.allows('update', new Post());
await gate.forUser({ id: 1 }).authorize('create', Post);
// @ts-expect-error A mistyped ability.
await gate.allows('updat', new Post());
// @ts-expect-error The wrong subject.
await gate.allows('export', new Post());
// @ts-expect-error No subject.
await gate.allows('update');
// @ts-expect-error Nothing picks the policy.
await gate.allows('create');
// @ts-expect-error It is a hook.
await gate.allows('before', Post);

const auth = createAuth({ providers: { users: { findById: (id) => ({ id: id.trim() }) } } });
await auth.attempt({ email: 'a', active: true, password: 'b' });
// @ts-expect-error No password.
await auth.attempt({ email: 'a' });
