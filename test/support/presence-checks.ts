// What the toons must do about the user on any desktop. The keys are real ones, pressed in the X server.

import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from 'vitest';
import { wakeUps } from '../../bench/process-usage.ts';
import type { Desk } from './desk.ts';
import { until, type Running } from './processes.ts';

/** Presses a key five times a second, until it is killed. */
export const startTyping = (desk: Desk, key = 'a'): Running =>
  desk.session.start('xdotool', ['key', '--repeat', '100000', '--repeat-delay', '200', key]);

/** The typist may be killed with its key down, and that would repeat for good. */
export async function stopTyping(desk: Desk, typist: Running): Promise<void> {
  await typist.kill();
  desk.session.run('xdotool', 'keyup', 'a');
}

export const allBecome = (desk: Desk, activity: string, patienceMs?: number) =>
  until(
    `each toon to be a ${activity}`,
    async () => (await desk.activities()).join() === activity,
    patienceMs,
  );

/** The spell is longer than the program's slowest timer. */
export const expectNoWakeUp = (desk: Desk, spellMs = 3500) =>
  until('a spell without a wake-up', async () => {
    const before = wakeUps(desk.toons.pid);
    await sleep(spellMs);
    return wakeUps(desk.toons.pid) === before;
  });

/** For toons that were started with a short --sleep-after. */
export async function expectToSleepAndWake(desk: Desk): Promise<void> {
  await allBecome(desk, 'sleeper', 60_000);
  expect(await desk.status()).toMatchObject({ presence: 'idle', user: 'away' });
  const typist = startTyping(desk);
  try {
    await until('all to wake', async () => !(await desk.activities()).includes('sleeper'));
    expect((await desk.status()).presence).toBe('active');
  } finally {
    await stopTyping(desk, typist);
  }
}
