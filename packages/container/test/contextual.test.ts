import { setImmediate as tick } from 'node:timers/promises';
import { describe, expect, test } from '@jest/globals';
import { createContainer, token } from '../src/index.js';

const Disk = token('disk');

class Archive {
  static inject = [Disk];
  constructor(readonly disk) {}
}

class Exporter {
  static inject = [Archive, Disk];
  static injectMethods = { run: [Disk] };
  constructor(
    readonly archive,
    readonly disk,
  ) {}
  run(disk) {
    return disk;
  }
}

class Tenant {
  constructor(readonly slug) {}
}

function withDefaultDisk() {
  const container = createContainer();
  container.instance(Disk, 'default');
  return container;
}

function withTenantDisks() {
  const container = withDefaultDisk();
  container
    .when(Tenant)
    .needs(Disk)
    .give((resolver) => `${resolver.make(Disk)}/${resolver.make(Tenant).slug}`);
  return container;
}

const acme = { context: new Tenant('acme') };
const globex = { context: new Tenant('globex') };

describe('by consuming class', () => {
  test('reaches the class, its methods and what is built for it, and nobody else', () => {
    const container = withDefaultDisk();
    container.when(Exporter).needs(Disk).give('s3');
    const exporter = container.make(Exporter);
    expect([exporter.disk, exporter.archive.disk, container.call(exporter, 'run')]).toEqual([
      's3',
      's3',
      's3',
    ]);
    expect([container.make(Archive).disk, container.make(Disk)]).toEqual(['default', 'default']);
  });

  test('the nearest consumer wins, and a consumer wins over a context', () => {
    const container = withTenantDisks();
    container.when(Archive).needs(Disk).give('glacier');
    expect(container.make(Exporter, acme)).toMatchObject({
      disk: 'default/acme',
      archive: { disk: 'glacier' },
    });
    container.when(Exporter).needs(Disk).give('s3');
    expect(container.make(Exporter)).toMatchObject({ disk: 's3', archive: { disk: 'glacier' } });
  });

  test.each(['singleton', 'scoped'])('does not shape a %s that others share', async (lifetime) => {
    const container = withDefaultDisk();
    container[lifetime](Archive);
    container.when(Exporter).needs(Disk).give('s3');
    const exporter = await container.runInScope(() => container.make(Exporter));
    expect([exporter.disk, exporter.archive.disk]).toEqual(['s3', 'default']);
  });

  test('reaches a factory, a subclass and the target of an alias', () => {
    const [Storage, Backup] = [token('storage'), token('backup')];
    class DeepArchive extends Archive {}
    const container = withDefaultDisk();
    container.alias(Storage, Disk);
    container.bind(Backup, (resolver) => resolver.make(Storage));
    container.when(Backup).needs(Disk).give('tape');
    container.when(Archive).needs(Disk).give('glacier');
    expect([container.make(Backup), container.make(DeepArchive).disk]).toEqual(['tape', 'glacier']);
  });

  test('a given class keeps its own lifetime, and may wrap the usual binding', () => {
    const container = withDefaultDisk();
    container.when(Exporter).needs(Disk).give(Archive);
    expect(container.make(Exporter).archive).toEqual(new Archive(new Archive('default')));
    container.singleton(Archive);
    expect(container.make(Exporter).disk).toBe(container.make(Archive));
  });
});

describe('by run-time context', () => {
  test('reaches nested dependencies, and differs for each instance', () => {
    const container = withTenantDisks();
    const disks = [acme, globex, undefined, acme].map(
      (options) => container.make(Exporter, options).archive.disk,
    );
    expect(disks).toEqual(['default/acme', 'default/globex', 'default', 'default/acme']);
  });

  test("one context's own binding wins over its class's; text is a context too", () => {
    const container = withTenantDisks();
    container.when(acme.context).needs(Disk).give('dedicated');
    container.when('eu').needs(Disk).give('frankfurt');
    const disks = [acme, globex, { context: 'eu' }, { context: 'us' }].map((o) => container.make(Disk, o));
    expect(disks).toEqual(['dedicated', 'default/globex', 'frankfurt', 'default']);
  });

  test('overlapping requests never see each other, even through the container after an await', async () => {
    const Late = token('late');
    const container = withTenantDisks();
    container.bind(Late, async (resolver) => {
      await tick();
      return [resolver.make(Disk), container.make(Disk)];
    });
    const results = await Promise.all([
      container.withContext(acme.context, () => container.makeAsync(Late)),
      container.withContext(acme.context, () => container.makeAsync(Late, globex)),
      container.makeAsync(Late),
    ]);
    expect(results).toEqual([
      ['default/acme', 'default/acme'],
      ['default/globex', 'default/globex'],
      ['default', 'default'],
    ]);
  });

  test.each([
    ['its inject list', () => Archive],
    ['the container', (container) => () => container.make(Archive)],
  ])("a singleton never keeps a tenant's service through %s", (_way, concrete) => {
    const Shared = token('shared');
    const container = withTenantDisks();
    container.singleton(Shared, concrete(container));
    expect(container.make(Shared, acme).disk).toBe('default');
    expect(container.make(Shared, globex).disk).toBe('default');
  });

  test.each([false, true])(
    'a scoped service is split only if a context can change it (async: %p)',
    async (isAsync) => {
      const [Clock, Outer] = [token('clock'), token('outer')];
      const factory = (make) => (isAsync ? (resolver) => tick().then(() => make(resolver)) : make);
      const container = withTenantDisks();
      container.scoped(Archive);
      container.scoped(
        Clock,
        factory(() => ({})),
      );
      container.scoped(
        Outer,
        factory((resolver) => ({ disk: resolver.make(Archive).disk })),
      );
      await container.runInScope(async () => {
        const inEach = (key) =>
          Promise.all([undefined, acme, globex, acme].map((o) => container.makeAsync(key, o)));
        const outers = await inEach(Outer);
        expect(outers.map(({ disk }) => disk)).toEqual([
          'default',
          'default/acme',
          'default/globex',
          'default/acme',
        ]);
        expect(outers[1]).toBe(outers[3]);
        expect(new Set(await inEach(Clock)).size).toBe(1);
      });
    },
  );

  test('a scoped service that asks the container directly is still split by context', async () => {
    const Files = token('files');
    const container = withTenantDisks();
    container.scoped(Files, () => ({ disk: container.make(Disk) }));
    const disks = await container.runInScope(() =>
      [acme, globex].map(({ context }) => container.withContext(context, () => container.make(Files).disk)),
    );
    expect(disks).toEqual(['default/acme', 'default/globex']);
  });

  test.each([
    ['its class', Tenant],
    ['itself', acme.context],
    ['a consumer', Archive],
  ])('a deferred rule for %s holds at the first request', (_name, subject) => {
    const container = createContainer();
    container.defer([Disk], () => {
      container.instance(Disk, 'default');
      container.when(subject).needs(Disk).give('own');
    });
    expect(container.make(Archive, acme).disk).toBe('own');
  });

  test('a context is never made up, even if its class needs nothing', () => {
    class Region {}
    class Router {
      static inject = [Region];
    }
    const container = createContainer();
    container.when(Region).needs(Disk).give('near');
    container.singleton(Router);
    const missing = expect.objectContaining({ code: 'E_CONTEXT_MISSING' });
    expect(() => container.make(Router, { context: new Region() })).toThrow(missing);
    expect(container.validate()).toEqual([missing]);
  });

  test('has() answers for a context', () => {
    const container = createContainer();
    container.when(Tenant).needs(Disk).give('own');
    expect([container.has(Disk), container.has(Disk, acme), container.has(Tenant, acme)]).toEqual([
      false,
      true,
      true,
    ]);
  });
});
