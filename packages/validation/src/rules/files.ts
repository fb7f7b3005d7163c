import { isFile } from '../values.js';
import { listParameters, noParameters } from './parameters.js';
import { checkThat, type RuleDefinition } from './rule.js';

export const FILE_RULES = {
  file: {
    output: 'kept',
    build(use) {
      noParameters(use);
      return checkThat(use, 'must be a file', isFile);
    },
  },
  extensions: {
    build(use) {
      const listed = listParameters(use, 'extensions:csv,txt');
      const endings = listed.map((extension) => `.${extension.toLowerCase()}`);
      return checkThat(
        use,
        `must be a file with one of the extensions: ${listed.join(', ')}`,
        (value) => isFile(value) && endings.some((ending) => value.name.toLowerCase().endsWith(ending)),
      );
    },
  },
} satisfies Record<string, RuleDefinition>;
