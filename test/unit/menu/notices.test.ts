import { expect, test } from 'vitest';
import { Advice, Outcome } from '../../../src/common/notice-phrases.ts';
import { inPlainWords } from '../../../src/controls/menu/notices.ts';

test.each([
  [Advice.Install, 'xpenguins install'],
  [Advice.Enable, 'gnome-extensions enable toons@xpenguins'],
  [
    `${Advice.Allow}, then log in again`,
    'gsettings set org.gnome.shell disable-user-extensions false',
  ],
  [Advice.LogIn, 'gnome-session-quit --logout'],
])('the advice to %s becomes a button, and the words name no command', (advice, command) => {
  const { text, mend } = inPlainWords(`something is amiss: ${advice}; ${Outcome.OnlyX11}`);
  expect(mend!.command.join(' ')).toBe(command);
  expect(text).toMatch(/^The toons cannot see most of your windows[^"]*$/);
  expect(text).not.toContain('X11');
});

test('a notice with no mend says what the user sees, and then why', () => {
  expect(inPlainWords(`KWin has left the session bus; ${Outcome.OnlyFloor}`)).toEqual({
    text: 'The toons cannot see your windows, and stay at the bottom of the screen. The cause: KWin has left the session bus.',
    mend: undefined,
  });
});
