import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { CompositorTrust } from '../../../src/platform/x11/evidence/compositor-trust.ts';
import { judge } from '../../../src/platform/x11/evidence/test-card.ts';
import { startTrial } from '../../../src/platform/x11/evidence/trial.ts';
import { rect, SCREEN } from '../../support/stage.ts';

const TRUE = [255, 0];
const GREY = [128, 128];
const row = (control, through, beside) => [...control, ...GREY, ...through, ...GREY, ...beside];
const CLEAR = { clearThrough: true, clearBeside: true, isDimmed: false };
const BLURRED = { clearThrough: false, clearBeside: true, isDimmed: false };
const SHADOWED = { clearThrough: false, clearBeside: false, isDimmed: false };

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

test.each([
  ['blending', row(TRUE, TRUE, TRUE), CLEAR],
  [
    'all our windows half-clear',
    row([230, 25], [230, 25], [230, 25]),
    { ...CLEAR, isDimmed: true },
  ],
  ['no blending', row(TRUE, [0, 0], TRUE), BLURRED],
  ['a blur', row(TRUE, [150, 120], TRUE), BLURRED],
  ['dimming', row([230, 0], [207, 0], [230, 0]), { ...BLURRED, isDimmed: true }],
  ['a shadow', row(TRUE, [64, 0], [64, 0]), SHADOWED],
  ['nothing yet', row(GREY, GREY, GREY), null],
])('the test card under %s', (_, pixels, sight) => expect(judge(pixels)).toEqual(sight));

describe('a trial', () => {
  /** The last row stays on the screen. */
  function verdictOn(rows, isBehindToon = () => false) {
    const read = () => (rows.length > 1 ? rows.shift() : rows[0]);
    const card = { rect: rect(0, 0, 10, 1), read, close: vi.fn() };
    const ended = vi.fn();
    startTrial(card, { isBehindToon, talked: () => {}, ended });
    vi.runAllTimers();
    expect(card.close).toHaveBeenCalledOnce();
    expect(ended).toHaveBeenCalledOnce();
    return ended.mock.calls[0][0];
  }

  test('outwaits a card that is drawn late', () => {
    const late = Array(5).fill(row(TRUE, GREY, GREY));
    expect(verdictOn([...late, row(TRUE, TRUE, TRUE)])).toEqual(CLEAR);
  });

  test('is not fooled by one good look', () => {
    expect(verdictOn([row(TRUE, TRUE, TRUE), row(TRUE, GREY, TRUE)])).toEqual(BLURRED);
  });

  test('gives no verdict on a card that never shows, or that a toon covers', () => {
    expect(verdictOn([row(GREY, GREY, GREY)])).toBeNull();
    expect(verdictOn([row(TRUE, GREY, GREY)], () => true)).toBeNull();
  });
});

describe('trust', () => {
  function open() {
    const pending = [];
    const trials = new CompositorTrust(
      (_x, _y, ended) => (pending.push(ended), () => pending.pop()),
      () => {},
    );
    /** Gives the trust after a trial with this outcome, or 'no trial' if none is due. */
    const attempt = (inUse, sight) => {
      trials.gather(SCREEN, inUse, inUse === 'overlay');
      if (pending.length === 0) return 'no trial';
      pending.pop()(sight);
      return trials.trust;
    };
    return { trials, attempt };
  }

  test('is confirmed once on the real window, and lost when the compositor changes', () => {
    const { trials, attempt } = open();
    expect([1, 2, 3].map(() => attempt('overlay', CLEAR))).toEqual([
      'blends',
      'blends',
      'no trial',
    ]);
    trials.forget();
    expect(trials.trust).toBe('untried');
    expect(attempt('overlay', BLURRED)).toBe('keepsToShapes');
  });

  test('falls a step for each real window that spoils the card', () => {
    const { attempt } = open();
    attempt('overlay', CLEAR);
    expect(attempt('overlay', SHADOWED)).toBe('keepsToShapes');
    expect(attempt('shaped', SHADOWED)).toBe('spills');
    expect(attempt('toon-overlays', CLEAR)).toBe('no trial');
  });

  test('is sought again, after a while, if the card was not seen', () => {
    const { trials, attempt } = open();
    expect(attempt('overlay', null)).toBe('unseen');
    expect(attempt('toon-overlays', CLEAR)).toBe('no trial');
    vi.advanceTimersByTime(2000);
    expect(trials.isRetryDue).toBe(true);
    expect(attempt('toon-overlays', CLEAR)).toBe('blends');
  });
});
