import { createPipeline } from '../src/index.js';

const doubled = createPipeline()
  .send(2)
  .through([(value, next) => next(value * 2)]);

void (doubled.then((value) => value.toFixed()) satisfies Promise<string>);
void (doubled.thenReturn() satisfies Promise<number>);
// @ts-expect-error the next pipe takes a number
void doubled.pipe((value, next) => next(String(value)));
// @ts-expect-error this pipeline takes text
void createPipeline<string>().send(2);
