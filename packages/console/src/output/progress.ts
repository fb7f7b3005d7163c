import { TenonError, type ProgressBar } from '@tenonjs/contracts';
import widthOf from 'fast-string-width';
import type { Screen } from './screen.js';
import { visibleOnOneLine } from './visible.js';

const BAR_WIDTH = 24;

/** Redraws one line on a terminal. Elsewhere it prints a line for each quarter, which suits a log. */
export class Progress implements ProgressBar {
  readonly #screen: Screen;
  readonly #total: number;
  readonly #label: string;
  #done = 0;
  #stageShown = 0;
  #isFinished = false;

  constructor(screen: Screen, total: number, label = '') {
    refuseBadCount('total', total);
    this.#screen = screen;
    this.#total = total;
    this.#label = label === '' ? '' : `${visibleOnOneLine(label)} `;
    if (screen.err.isStyled) screen.showStatus(this.#line());
  }

  advance(steps = 1): void {
    refuseBadCount('steps', steps);
    if (this.#isFinished || this.#done === this.#total) return;
    this.#done = Math.min(this.#total, this.#done + steps);
    const { err } = this.#screen;
    const stage = Math.floor((this.#done / this.#total) * (err.isStyled ? 1000 : 4));
    if (stage === this.#stageShown) return;
    this.#stageShown = stage;
    if (err.isStyled) this.#screen.showStatus(this.#line());
    else err.write(`${this.#line()}\n`);
  }

  /** Shows the count that was reached, which is short of the total when the work stopped early. */
  finish(): void {
    if (this.#isFinished) return;
    this.#isFinished = true;
    const { err } = this.#screen;
    if (err.isStyled) {
      this.#screen.showStatus(this.#line());
      this.#screen.endStatus();
    } else if (this.#stageShown < 4) err.write(`${this.#line()}\n`);
  }

  #line(): string {
    const share = this.#total === 0 ? 1 : this.#done / this.#total;
    const percent = this.#total === 0 ? 100 : Math.floor((this.#done * 100) / this.#total);
    const figures = `${this.#done}/${this.#total} (${percent}%)`;
    const { err } = this.#screen;
    if (!err.isStyled) return this.#label + figures;
    // A line that wraps could not be erased, so parts are dropped until it fits.
    const room = err.columns - 1 - figures.length - widthOf(this.#label);
    if (room < 0) return figures.slice(0, err.columns - 1);
    const width = Math.min(BAR_WIDTH, room - 1);
    if (width < 4) return this.#label + figures;
    const filled = Math.floor(share * width);
    const bar = err.paint('green', '█'.repeat(filled)) + err.paint('dim', '░'.repeat(width - filled));
    return `${this.#label}${bar} ${figures}`;
  }
}

function refuseBadCount(name: string, count: number): void {
  if (Number.isFinite(count) && count >= 0) return;
  throw new TenonError('E_PROGRESS_INVALID', `A progress bar's ${name} cannot be ${String(count)}.`, {
    hint: 'Pass a finite number that is not negative.',
  });
}
