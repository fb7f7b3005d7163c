import type { ViewConfig } from '@tenonjs/view';

export default (): ViewConfig => ({
  // A relative path is below the folder that holds package.json.
  paths: ['resources/views'],
  extensions: ['.html'],
});
