import { TenonError } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import type { Row } from '../driver.js';
import { invalidQuery, show } from '../errors.js';
import { countRows } from './aggregates.js';
import type { QueryHost } from './query-host.js';
import { fetchRows, type SelectState } from './select-state.js';
import type { Page } from './types.js';

/** A number may be given as the text of a query string. */
export type PageNumber = number | string | null | undefined;

export interface PageOptions {
  page?: PageNumber;
  perPage?: PageNumber;
}

const DEFAULT_PER_PAGE = 15;

function pageNumber(name: string, given: PageNumber, fallback: number): number {
  if (given === undefined || given === null || given === '') return fallback;
  const number = typeof given === 'string' && /^\d{1,15}$/.test(given) ? Number(given) : given;
  if (typeof number === 'number' && Number.isSafeInteger(number) && number >= 1) return number;
  throw new TenonError('E_PAGE_INVALID', `${name} cannot be ${show(given)}.`, {
    hint: 'Give a whole number from 1.',
    status: 400,
  });
}

export function pageSize(method: string, state: SelectState, perPage: PageNumber): number {
  if (state.limit !== undefined || state.offset !== undefined) {
    throw invalidQuery(`${method} sets the limit and the offset itself.`, 'Remove limit() and offset().');
  }
  return pageNumber('The page size', perPage, DEFAULT_PER_PAGE);
}

export async function paginate(
  host: QueryHost,
  state: SelectState,
  options: PageOptions,
): Promise<Page<Row>> {
  if (typeof options !== 'object' || options === null)
    throw invalidQuery('paginate() takes options.', 'Give { page, perPage }.');
  refuseUnknownOptions('paginate()', options, ['page', 'perPage']);
  const limit = pageSize('paginate()', state, options.perPage);
  const page = pageNumber('The page', options.page, 1);
  const total = await countRows(host, state);
  const offset = (page - 1) * limit;
  const data = offset < total ? await fetchRows(host, { ...state, limit, offset }) : [];
  return { data, meta: { page, per_page: limit, total, last_page: Math.max(1, Math.ceil(total / limit)) } };
}
