import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { TenonError, type Gate } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import { Renderer, type RendererSettings } from './renderer.js';
import type { ViewRenderer } from './view-renderer.js';

export interface ViewConfig {
  /** The folders of the templates. The first that has a view wins. */
  paths: readonly (string | URL)[];
  /** Tried in order. `.html` by default. */
  extensions?: readonly string[] | undefined;
  /** Whether a template that has changed is compiled again. By default, everywhere but in production. */
  reload?: boolean | undefined;
}

export interface ViewOptions extends ViewConfig {
  /** Gives what `@can` asks. It is called at each use. */
  gate?: (() => Pick<Gate, 'allows'> | undefined) | undefined;
}

/** No file is read until a view is needed. */
export function createViewRenderer(options: ViewOptions): ViewRenderer {
  return new Renderer(settingsOf(options, process.cwd()));
}

export function settingsOf(options: ViewOptions, root: string): RendererSettings {
  refuseUnknownOptions('A view renderer', options, ['paths', 'extensions', 'reload', 'gate']);
  const { paths, extensions = ['.html'], reload = process.env.NODE_ENV !== 'production', gate } = options;
  const isFolder = (path: unknown): boolean => (typeof path === 'string' ? path !== '' : path instanceof URL);
  if (!isListOf(paths, isFolder)) throw invalid('paths', "a list of folders, such as ['resources/views']");
  if (!isListOf(extensions, (text) => typeof text === 'string' && /^(?:\.\w+)+$/.test(text))) {
    throw invalid('extensions', "a list such as ['.html']");
  }
  if (typeof reload !== 'boolean') throw invalid('reload', 'true or false');
  if (gate !== undefined && typeof gate !== 'function') throw invalid('gate', 'a function that returns one');
  const folders = paths.map((path) => resolve(root, typeof path === 'string' ? path : fileURLToPath(path)));
  return { folders, extensions, reload, gate };
}

function isListOf(list: unknown, fits: (item: unknown) => boolean): boolean {
  return Array.isArray(list) && list.length > 0 && list.every(fits);
}

function invalid(option: string, expected: string): TenonError {
  return new TenonError('E_OPTION_INVALID', `The view option "${option}" cannot have that value.`, {
    hint: `Give ${expected}.`,
  });
}
