import type { Connection, CursorPage, Page } from '@tenonjs/database';
import * as Orm from '@tenonjs/orm';

// The ORM may not import the database package, so it describes the builder that it needs.
declare const connection: Connection<{ notes: { id: number } }>;
Orm.createOrm({ db: connection });

declare const page: Orm.Page<number>;
declare const cursorPage: Orm.CursorPage<number>;
page satisfies Page<number>;
cursorPage satisfies CursorPage<number>;
