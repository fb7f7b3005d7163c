const { createCache } = require('@tenonjs/cache');
const { keyvDriver } = require('@tenonjs/cache/keyv');
const { createQueue, Job } = require('@tenonjs/queue');
const { memoryDriver } = require('@tenonjs/queue/memory');
const { createValidator } = require('@tenonjs/validation');

// Any Keyv adapter can take the Map's place.
const cache = createCache({ driver: keyvDriver({ store: new Map() }) });

class Square extends Job {
  constructor(n) {
    super();
    this.n = n;
  }

  async handle() {
    await cache.put('square', this.n * this.n, '1m');
  }
}

async function main() {
  const queue = createQueue({ driver: memoryDriver(), jobs: [Square] }).makeDefault();
  const { n } = createValidator({ n: 'required|integer' }).enforce({ n: process.argv[2] });

  await Square.dispatch(n);
  await queue.work({ stopWhenEmpty: true });
  process.stdout.write(`${JSON.stringify({ n, square: await cache.get('square') })}\n`);

  await queue.close();
  await cache.close();
}

void main();
