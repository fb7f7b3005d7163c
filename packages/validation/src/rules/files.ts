import { canRecognise, formatsOf, isSvg, usualSpelling } from '../files/file-formats.js';
import { imageSizeOf, type Size } from '../files/image-size.js';
import { isEncodedAs, isKnownEncoding } from '../files/is-encoded-as.js';
import { isFile, type WebFile } from '../values.js';
import { hasFlag, listParameters, noParameters, oneParameter } from './parameters.js';
import { checkThat, type RuleDefinition, type RuleUse } from './rule.js';

const DIMENSIONS = 'dimensions:min_width=100,max_height=400,ratio=3/2';
const CONSTRAINT = /^(?:(min|max)_)?(width|height|ratio)=(\d+(?:\.\d+)?)(?:\/(\d+(?:\.\d+)?))?$/;

function byContent(
  prepare: (use: RuleUse) => [predicate: string, confirm: (file: WebFile) => Promise<boolean>],
): RuleDefinition {
  return {
    output: 'kept',
    build(use) {
      const [predicate, confirm] = prepare(use);
      return { ...checkThat(use, predicate, isFile), confirm };
    },
  };
}

function constraintOf(use: RuleUse, text: string): (size: Size) => boolean {
  const [, side, measure, amount, divisor = 1] = CONSTRAINT.exec(text.trim()) ?? [];
  const bound = Number(amount) / Number(divisor);
  if (!Number.isFinite(bound)) use.refuse(`cannot read "${text}"`, `For example: ${DIMENSIONS}.`);
  return ([width, height]) => {
    const difference = (measure === 'width' ? width : measure === 'height' ? height : width / height) - bound;
    // Whole pixels can only come near a ratio such as 16/9.
    const slack = measure === 'ratio' ? 1 / (Math.max((width + height) / 2, height) + 1) : 0;
    return (side === 'max' || difference >= -slack) && (side === 'min' || difference <= slack);
  };
}

export const FILE_RULES = {
  file: {
    output: 'kept',
    build(use) {
      noParameters(use);
      return checkThat(use, 'must be a file', isFile);
    },
  },
  extensions: {
    output: 'kept',
    build(use) {
      const listed = extensionsOf(use, 'extensions:csv,txt');
      return checkThat(
        use,
        `must be a file with one of the extensions: ${listed.join(', ')}`,
        (value) =>
          isFile(value) && listed.some((extension) => value.name.toLowerCase().endsWith(`.${extension}`)),
      );
    },
  },
  encoding: byContent((use) => {
    const encoding = oneParameter(use, 'encoding:utf-8').trim();
    if (!isKnownEncoding(encoding)) use.refuse(`does not know "${encoding}"`, 'For example: encoding:utf-8.');
    return [`must be a file in ${encoding}`, (file) => isEncodedAs(file, encoding)];
  }),
  image: byContent((use) => {
    const allowsSvg = hasFlag(use, 'allow_svg');
    return [
      'must be an image',
      async (file) => (await imageSizeOf(file)) !== undefined || (allowsSvg && isSvg(file)),
    ];
  }),
  dimensions: byContent((use) => {
    const listed = listParameters(use, DIMENSIONS);
    const constraints = listed.map((text) => constraintOf(use, text));
    return [
      `must be an image with ${listed.map((text) => text.trim().replace(/[_=]/g, ' ')).join(', ')}`,
      async (file) => {
        const size = await imageSizeOf(file);
        return size ? constraints.every((holds) => holds(size)) : use.field.allowsSvg && isSvg(file);
      },
    ];
  }),
  mimes: byContent((use) => {
    const listed = extensionsOf(use, 'mimes:pdf,png');
    const wanted = listed.map(usualSpelling);
    return [
      `must be a file of one of the types: ${listed.join(', ')}`,
      async (file) => {
        // Not when the validator is built, because the list of signatures is loaded on first use.
        for (const extension of wanted) {
          if (await canRecognise(extension)) continue;
          use.refuse(
            `cannot recognise "${extension}" by content`,
            'Check its spelling, or use the rule extensions.',
          );
        }
        const formats = await formatsOf(file);
        return wanted.some((extension) => Object.hasOwn(formats, extension));
      },
    ];
  }),
  mimetypes: byContent((use) => {
    const listed = listParameters(use, 'mimetypes:image/*,application/pdf').map((type) =>
      type.trim().toLowerCase(),
    );
    if (!listed.every((type) => /^\w+\/(?:\*|[\w.+-]+)$/.test(type))) {
      use.refuse('needs media types', 'For example: mimetypes:image/*,application/pdf.');
    }
    // SVG can hold a script, so `image/*` does not let it in unasked.
    const isListed = (type: string): boolean =>
      listed.includes(type) || (type !== 'image/svg+xml' && listed.includes(type.replace(/\/.*/, '/*')));
    return [
      `must be a file of one of the types: ${listed.join(', ')}`,
      async (file) => Object.values(await formatsOf(file)).some(isListed),
    ];
  }),
} satisfies Record<string, RuleDefinition>;

export type FileRuleName = keyof typeof FILE_RULES;

function extensionsOf(use: RuleUse, example: string): string[] {
  return listParameters(use, example).map((text) => text.trim().toLowerCase().replace(/^\./, ''));
}
