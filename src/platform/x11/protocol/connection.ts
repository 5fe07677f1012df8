import { sleepBlocking } from '../../../common/sleep-blocking.ts';
import { UserError } from '../../../common/user-error.ts';
import { watchOutsideScope } from '../../os/descriptor-watch.ts';
import type { Address } from '../../os/load-library.ts';
import { addressOf, loadLibxcb, POINTER_WORDS, type Libxcb } from './libxcb.ts';
import { parseSetup, type Setup } from './setup.ts';

/**
 * A reply on its way; `null` if the request failed, as it does when a window has just gone. Send
 * all requests before collecting any, and collect each exactly once.
 */
export type Pending<T> = () => T | null;

/** The length field of a request has 16 bits. */
export const MAX_REQUEST_WORDS = 0xffff;
/** Sequence numbers have 16 bits on the wire; libxcb needs a reply before they wrap. */
const MOST_REQUESTS_UNANSWERED = 60_000;
const QUERY_POINTER = 38;
const GET_INPUT_FOCUS = 43;
const PACKET_BYTES = 32;

/** Two 16-bit fields as one word. */
export const pair = (first: number, second: number): number => (first & 0xffff) | (second << 16);

/** Batches requests in one buffer, and hands back replies and events as bytes. */
export class XConnection {
  readonly setup: Setup;
  readonly screenNumber: number;
  /** As `isLost`, but it costs nothing to ask and is only as fresh as the last flush. */
  writeFailed = false;
  readonly words = new Int32Array(MAX_REQUEST_WORDS + 1);
  private readonly xcb: Libxcb = loadLibxcb();
  private readonly handle: Address;
  private readonly packet = Buffer.alloc(PACKET_BYTES);
  private readonly fenceBytes = new Uint8Array(new ArrayBuffer(PACKET_BYTES));
  /** Read in every frame, where a Buffer's methods would cost more. */
  private readonly fenceReply = new DataView(this.fenceBytes.buffer);
  private readonly polledReply = new BigUint64Array(1);
  private readonly wordsAddress = new Uint32Array(BigUint64Array.of(addressOf(this.words)).buffer);
  private readonly vector = new Uint32Array(4);
  private readonly liveIds = new Set<number>();
  private used = 0;
  private sequence = 0;
  private flushedSequence = 0;
  private answeredSequence = 0;
  private fence = 0;
  private readonly pointerReaders = new Set<(reply: DataView) => void>();
  private fenceAsksForPointer = false;
  private lastId = 0;

  constructor(readonly display: string) {
    const screen = new Int32Array(1);
    this.handle = this.xcb.connect(display, screen);
    if (this.isLost) {
      this.xcb.disconnect(this.handle);
      throw new UserError(
        `cannot open display "${display}"; check that X or Xwayland runs there, or name another with --display`,
      );
    }
    this.screenNumber = screen[0];
    const setup = this.xcb.setup(this.handle);
    const block = this.read(setup, 8 + 4 * this.read(setup, 8).readUInt16LE(6));
    this.setup = parseSetup(block, this.screenNumber);
    // libxcb never sends a request of its own, so it never asks for the socket back.
    this.xcb.takeSocket(this.handle, this.xcb.doNothing, null, 0, new BigUint64Array(1));
  }

  get isLost(): boolean {
    return this.xcb.hasError(this.handle) !== 0;
  }

  assertOpen(): void {
    if (this.isLost)
      throw new UserError(
        `lost the connection to display "${this.display}"; start xpenguins again once it is back`,
      );
  }

  newId(): number {
    const { idBase, idMask } = this.setup;
    const step = idMask & -idMask;
    do this.lastId = (this.lastId + step) & idMask;
    while (this.lastId === 0 || this.liveIds.has(idBase | this.lastId));
    this.liveIds.add(idBase | this.lastId);
    return idBase | this.lastId;
  }

  /** Sends the request that frees a resource, and lets its id be used again. */
  free(opcode: number, detail: number, id: number): void {
    this.send(opcode, detail, [id]);
    this.liveIds.delete(id);
  }

  owns(id: number): boolean {
    return (id & ~this.setup.idMask) === this.setup.idBase;
  }

  /** Starts a request, and gives the index in `words` at which to write its `length` words. */
  reserve(opcode: number, detail: number, length: number): number {
    if (this.sequence - this.answeredSequence > MOST_REQUESTS_UNANSWERED) {
      const sequence = this.sendMarker();
      this.flush();
      this.xcb.discardReply(this.handle, sequence);
    }
    if (this.used + length + 1 > this.words.length) this.flush();
    const start = this.used;
    this.words[start] = opcode | (detail << 8) | ((length + 1) << 16);
    this.used += length + 1;
    this.sequence++;
    return start + 1;
  }

  send(opcode: number, detail: number, body: readonly number[], tail?: Uint8Array): void {
    const tailWords = Math.ceil((tail?.length ?? 0) / 4);
    const start = this.reserve(opcode, detail, body.length + tailWords);
    this.words.set(body, start);
    if (tail) new Uint8Array(this.words.buffer).set(tail, 4 * (start + body.length));
  }

  /** Takes the reply to the request just sent. */
  expect<T>(parse: (reply: Buffer) => T | null): Pending<T> {
    const { sequence } = this;
    this.answeredSequence = sequence;
    return () => {
      if (sequence > this.flushedSequence) this.flush();
      const pointer = this.xcb.waitForReply(this.handle, sequence, null);
      if (pointer === null) {
        this.assertOpen();
        return null;
      }
      this.xcb.copy(this.packet, pointer, PACKET_BYTES);
      const reply = this.read(pointer, PACKET_BYTES + 4 * this.packet.readUInt32LE(4));
      this.xcb.free(pointer);
      return parse(reply);
    };
  }

  flush(): void {
    if (this.used === 0) return;
    // An iovec, written afresh because libxcb uses it up.
    this.vector[0] = this.wordsAddress[0];
    this.vector[1] = this.wordsAddress[1];
    this.vector[2] = 0;
    this.vector[POINTER_WORDS] = 4 * this.used;
    const requests = this.sequence - this.flushedSequence;
    this.writeFailed = this.xcb.writev(this.handle, this.vector, 1, requests) === 0;
    this.flushedSequence = this.sequence;
    this.used = 0;
  }

  /** Flushes, with a marker whose reply shows later that the server has come this far. */
  flushWithFence(): void {
    if (this.fence !== 0) this.xcb.discardReply(this.handle, this.fence);
    this.fence = this.sendMarker();
    this.fenceAsksForPointer = this.pointerReaders.size > 0;
    this.flush();
  }

  /** While any reader wants it, each fence is a QueryPointer, which costs no extra round trip. */
  askForPointerAtFences(read: (reply: DataView) => void, isWanted: boolean): void {
    if (isWanted) this.pointerReaders.add(read);
    else this.pointerReaders.delete(read);
  }

  get hasFence(): boolean {
    return this.fence !== 0;
  }

  /** Never waits. */
  hasPassedFence(): boolean {
    if (this.fence === 0) return true;
    if (this.xcb.pollForReply(this.handle, this.fence, this.polledReply, null) === 0) return false;
    const reply = this.polledReply[0];
    if (this.fenceAsksForPointer && reply !== 0n) {
      this.xcb.copy(this.fenceBytes, reply, PACKET_BYTES);
      for (const read of this.pointerReaders) read(this.fenceReply);
    }
    this.xcb.free(reply);
    this.fence = 0;
    return true;
  }

  /** The next event or error, in a buffer that the next call overwrites. */
  nextEvent(readSocket: boolean): Buffer | null {
    const pointer = readSocket
      ? this.xcb.pollForEvent(this.handle)
      : this.xcb.pollForQueuedEvent(this.handle);
    if (pointer === null) return null;
    this.xcb.copy(this.packet, pointer, PACKET_BYTES);
    this.xcb.free(pointer);
    return this.packet;
  }

  /**
   * Other calls read the socket too: events that they queue never make it readable. This wakes with
   * every frame, so it takes the cheap watch, and `onReadable` must settle no promise.
   */
  watch(onReadable: () => void): () => void {
    return watchOutsideScope(this.xcb.fileDescriptor(this.handle), onReadable);
  }

  /** A server may drop what a closed client sent last, so wait for it, though not for ever. */
  close(): void {
    this.flushWithFence();
    for (let tries = 0; tries < 500 && !this.hasPassedFence(); tries++) sleepBlocking(2);
    this.xcb.disconnect(this.handle);
  }

  private sendMarker(): number {
    this.answeredSequence = this.sequence + 1;
    if (this.pointerReaders.size === 0) this.reserve(GET_INPUT_FOCUS, 0, 0);
    else this.words[this.reserve(QUERY_POINTER, 0, 1)] = this.setup.root;
    return this.sequence;
  }

  private read(pointer: Address, length: number): Buffer {
    const bytes = Buffer.allocUnsafe(length);
    this.xcb.copy(bytes, pointer, length);
    return bytes;
  }
}
