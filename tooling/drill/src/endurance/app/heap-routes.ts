import { setImmediate as nextTurn } from 'node:timers/promises';
import { getHeapCodeStatistics } from 'node:v8';
import type { HttpContext, HttpResponse, RouteContext, Router } from '@tenonjs/http';
import { Job } from '@tenonjs/queue';
import { createValidator } from '@tenonjs/validation';

export interface Heap {
  readonly heapUsed: number;
  /** Buffers, and whatever else JavaScript holds outside the heap. */
  readonly external: number;
  /** The part of the heap that is machine code and bytecode. */
  readonly code: number;
  readonly rss: number;
}

let jobsRun = 0;
const leaked: HttpContext[] = [];

export class Visit {
  steps = 0;
}

export class SendReceipt extends Job {
  constructor(
    readonly order: number,
    readonly at: Date,
  ) {
    super();
  }

  handle(): void {
    if (++jobsRun % 100 === 0) throw new Error(`The receipt of order ${this.order} is meant to fail.`);
  }
}

const storeUser = {
  body: createValidator({
    name: 'required|string|max:80',
    email: 'required|email',
    age: 'required|integer|min:18',
  }),
};

class UserController {
  static inject = [Visit] as const;

  constructor(private readonly visit: Visit) {}

  show(): { steps: number } {
    return { steps: ++this.visit.steps };
  }

  store(ctx: RouteContext<typeof storeUser>): HttpResponse {
    return ctx.json(ctx.valid.body, 201);
  }
}

/** Several times over, since what a finalizer lets go is only freed by the next collection. */
async function collectedHeap(): Promise<Heap> {
  for (let pass = 0; pass < 3; pass++) {
    gc!();
    await nextTurn();
  }
  const { heapUsed, external, rss } = process.memoryUsage();
  const { code_and_metadata_size: machineCode, bytecode_and_metadata_size: bytecode } =
    getHeapCodeStatistics();
  return { heapUsed, external, code: machineCode + bytecode, rss };
}

export function heapRoutes(router: Router, leaks: boolean): void {
  router.get('/items/:id', (ctx) => {
    if (leaks) leaked.push(ctx);
    return { id: ctx.params.id };
  });
  router.get('/visit', [UserController, 'show']);
  router.post('/users', storeUser, [UserController, 'store']);
  router.post('/orders/:id', async (ctx) => {
    await SendReceipt.dispatch(Number(ctx.params.id), new Date());
    return ctx.json({}, 202);
  });
  router.get('/broken/:id', (ctx) => {
    throw new Error(`Request ${ctx.params.id} is meant to fail.`);
  });
  router.get('/jobs-run', () => ({ jobsRun }));
  router.get('/heap', collectedHeap);
}
