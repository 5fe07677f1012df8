// The built script in a stand-in for KWin 6, and the layouts that its reports give.

import { describe, expect, test } from 'vitest';
import { packageRoot } from '../../../src/common/package-root.ts';
import { parseReport } from '../../../src/platform/kwin/parse-report.ts';
import { readReport } from '../../../src/platform/kwin/read-report.ts';
import type { Report } from '../../../src/platform/kwin/script/report.ts';
import { kwinScript } from '../../../tools/build/kwin-script.ts';
import { KWin6, rect } from '../../support/wayland/kwin6-stand-in.ts';

const code = await kwinScript(packageRoot());
const FRAME = rect(100.5, 200.25, 400, 300);

function start() {
  const kwin = new KWin6();
  const editor = kwin.open('kate', FRAME);
  kwin.run(code);
  let last: Report;
  /** Answers the script's reports, and gives the latest. */
  const report = () => {
    kwin.pass(20);
    for (const { argument, onReply } of kwin.calls.splice(0)) {
      last = parseReport(argument) as Report;
      onReply!();
    }
    return last;
  };
  const layout = () => readReport(report(), { isLocked: false, showsDesktop: false });
  const labels = () => layout().windows.map(({ label }) => label);
  report();
  return { kwin, editor, report, layout, labels };
}

describe('on Plasma 6', () => {
  test('monitors, work areas and fractional frames are told', () => {
    const { kwin, layout } = start();
    expect(layout()).toMatchObject({
      monitors: kwin.screens.map(({ geometry, free }) => ({ rect: geometry, workArea: free })),
      windows: [{ label: 'kate', role: 'normal', frame: FRAME, fillsItsPlace: false }],
    });
    kwin.workspace.screens.length = 1;
    kwin.workspace.screensChanged.emit();
    expect(layout().monitors).toHaveLength(1);
  });

  test('windows come, keep their ids as they are restacked, and go', () => {
    const { kwin, editor, layout, labels } = start();
    const terminal = kwin.open('konsole', FRAME);
    const before = layout().windows;
    expect(labels()).toEqual(['kate', 'konsole']);
    expect(before[0].id).not.toBe(before[1].id);
    kwin.change(editor, 'stackingOrder', 2);
    expect(layout().windows).toEqual(before.toReversed());
    kwin.close(terminal);
    expect(labels()).toEqual(['kate']);
  });

  test.each([
    ['minimized', true, false],
    ['hidden', true, false],
    ['opacity', 0, 1],
    ['activities', ['play'], ['play', 'work']],
    ['desktops', [{ id: 'another' }], []],
  ] as const)('a window is left out while its %s is %j', (property, away, back) => {
    const { kwin, editor, labels } = start();
    kwin.change(editor, property, away);
    expect(labels()).toEqual([]);
    kwin.change(editor, property, back);
    expect(labels()).toEqual(['kate']);
  });

  test.each([
    ['maximizeMode', 3, { fillsItsPlace: true }],
    ['maximizeMode', 1, { fillsItsPlace: false }],
    ['tile', {}, { fillsItsPlace: true }],
    ['frameGeometry', rect(0, 0, 1536, 819.6), { fillsItsPlace: true }],
    ['fullScreen', true, { fullscreen: true }],
  ] as const)('with %s %j a window is %j', (property, value, expected) => {
    const { kwin, editor, layout } = start();
    kwin.change(editor, property, value);
    expect(layout().windows).toMatchObject([expected]);
  });

  test.each([
    [{ desktopWindow: true }, ['desktop']],
    [{ dock: true }, ['panel']],
    [{ popupWindow: true }, ['popup']],
    [{ appletPopup: true }, ['popup']],
    [{ notification: true }, ['popup']],
    [{ managed: false }, ['popup']],
    [{ resourceName: 'xpenguins' }, ['normal']],
    [{ resourceName: 'xpenguins', managed: false }, []],
    [{ dock: true, frameGeometry: rect(1536, 0, 1920, 1080) }, []],
    [{ dock: true, frameGeometry: rect(0, 0, 1536, 820) }, []],
    [{ dock: true, frameGeometry: rect(1535, 863, 1, 1) }, []],
    [{ outline: true }, []],
    [{ dndIcon: true }, []],
    [{ deleted: true }, []],
  ])('a window with %j counts as %j', (properties, roles) => {
    const { kwin, layout } = start();
    kwin.open('other', FRAME, properties);
    expect(
      layout()
        .windows.slice(1)
        .map(({ role }) => role),
    ).toEqual(roles);
  });

  test('another desktop or activity is another workspace', () => {
    const { kwin, report } = start();
    const first = report();
    kwin.switchTo('currentActivity', 'play');
    const second = report();
    kwin.switchTo('currentDesktop', kwin.desktops[1]);
    const reports = [first, second, report()];
    expect(reports.map(({ windows }) => windows.length)).toEqual([1, 1, 0]);
    expect(new Set(reports.map(({ workspace }) => workspace)).size).toBe(3);
  });

  test('each screen may show a desktop of its own', () => {
    const { kwin, report, labels } = start();
    const { workspace } = report();
    const other = kwin.open('konsole', FRAME, { output: kwin.screens[1] });
    kwin.workspace.currentDesktopForScreen = (screen) =>
      kwin.desktops[kwin.screens.indexOf(screen)];
    kwin.workspace.currentDesktopChanged.emit();
    expect(labels()).toEqual(['kate']);
    expect(report().workspace).not.toBe(workspace);
    kwin.change(other, 'desktops', [kwin.desktops[1]]);
    expect(labels()).toEqual(['kate', 'konsole']);
  });

  test('a floating panel loses its clear margin, and sinks while a window touches it', () => {
    const { kwin, editor, layout } = start();
    const panel = kwin.open('plasmashell', rect(0, 804, 1536, 60), { dock: true });
    const frame = () => layout().windows[1].frame;
    expect(frame()).toEqual(rect(8, 812, 1520, 44));
    kwin.change(editor, 'frameGeometry', rect(0, 520, 400, 300));
    expect(frame()).toEqual(rect(0, 820, 1536, 44));
    // One that reserves nothing stays as it is.
    kwin.change(panel, 'frameGeometry', rect(1536, 1020, 1920, 60));
    expect(frame()).toEqual(rect(1536, 1020, 1920, 60));
  });
});

describe('the script', () => {
  const members = (kwin) => kwin.calls.map(({ member }) => member);

  test('tells the toons nothing at rest, or of a change that they cannot see', () => {
    const { kwin, editor } = start();
    kwin.change(editor, 'opacity', 0.9);
    kwin.pass(59_000);
    expect(kwin.calls).toEqual([]);
  });

  test('holds back while a report is unanswered, and then tells only the latest', () => {
    const { kwin, editor, layout } = start();
    for (const x of [1, 2, 3]) {
      kwin.change(editor, 'frameGeometry', { ...FRAME, x });
      kwin.pass(20);
    }
    expect(members(kwin)).toEqual(['Report']);
    expect([layout(), layout()].map(({ windows }) => windows[0].frame.x)).toEqual([1, 3]);
  });

  test('goes on reporting to toons that failed to answer but are still there', () => {
    const { kwin, editor, labels } = start();
    kwin.change(editor, 'minimized', true);
    kwin.pass(20);
    kwin.change(editor, 'minimized', false);
    kwin.pass(1000);
    kwin.calls.splice(0)[1].onReply!(true);
    expect(members(kwin)).toEqual(['Report']);
    expect(labels()).toEqual(['kate']);
  });

  test('unloads itself within a minute of the toons going, even if no window changes', () => {
    const { kwin } = start();
    kwin.pass(60_001);
    expect(kwin.calls).toMatchObject([{ member: 'NameHasOwner', argument: ':1.7' }]);
    kwin.calls.pop()!.onReply!(false);
    expect(kwin.calls).toMatchObject([{ member: 'unloadScript', argument: 'xpenguins:1.7' }]);
  });

  test('says so if KWin is not as it expects', () => {
    const { kwin, editor, report } = start();
    kwin.change(editor, 'desktops', undefined);
    expect(report()).toMatch(/^our script fails in this KWin \(TypeError/);
  });
});
