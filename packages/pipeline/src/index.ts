export { createPipelineHub } from './hub.js';
export { createPipeline, type PipelineOptions } from './pipeline.js';
export { PipelineHub, type Pipe, type Pipeline } from '@tenonjs/contracts';
