export { createViewRenderer, type ViewConfig, type ViewOptions } from './create-view-renderer.js';
export { view } from './view.js';
export { ViewError } from './view-error.js';
export { ViewRenderer, type PendingView, type ViewComposer, type ViewData } from './view-renderer.js';
