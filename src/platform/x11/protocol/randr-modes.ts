// How often each of RandR's CRTCs refreshes its part of the screen.

import type { Rect } from '../../../common/geometry.ts';
import type { XConnection } from './connection.ts';
import { readWords } from './queries.ts';
import { readRect } from './rect-list.ts';

interface Crtc {
  readonly rect: Rect;
  readonly refreshRate: number | undefined;
}

const GET_CRTC_INFO = 20;
/** Unlike GetScreenResources it probes no hardware, which can freeze the screen. */
const GET_SCREEN_RESOURCES_CURRENT = 25;
const MODE_BYTES = 32;
const INTERLACE = 0x10;
const DOUBLE_SCAN = 0x20;

/** Waits for one reply and asks for more, so requests just before and after share its round trips. */
export function getCrtcs(x: XConnection, opcode: number): () => Crtc[] {
  x.send(opcode, GET_SCREEN_RESOURCES_CURRENT, [x.setup.root]);
  const resources = x.expect((reply) => reply)();
  if (resources === null) return () => [];
  const rates = readRates(resources);
  const configuredAt = resources.readUInt32LE(12);
  const pending = readWords(resources, 32, resources.readUInt16LE(16)).map((crtc) => {
    x.send(opcode, GET_CRTC_INFO, [crtc, configuredAt]);
    return x.expect((reply) => ({
      rect: readRect(reply, 12),
      refreshRate: rates.get(reply.readUInt32LE(20)),
    }));
  });
  return () => pending.flatMap((collect) => collect() ?? []);
}

/** In hertz, by the mode's id. */
function readRates(resources: Buffer): Map<number, number> {
  const first = 32 + 4 * (resources.readUInt16LE(16) + resources.readUInt16LE(18));
  const modes = Array.from({ length: resources.readUInt16LE(20) }, (_, index) =>
    resources.subarray(first + MODE_BYTES * index),
  );
  return new Map(modes.map((mode) => [mode.readUInt32LE(0), rateOf(mode)]));
}

function rateOf(mode: Buffer): number {
  const flags = mode.readUInt32LE(28);
  const scans = (flags & DOUBLE_SCAN ? 2 : 1) / (flags & INTERLACE ? 2 : 1);
  const [dotClock, columns, lines] = [
    mode.readUInt32LE(8),
    mode.readUInt16LE(16),
    mode.readUInt16LE(24),
  ];
  return dotClock / (columns * lines * scans);
}
