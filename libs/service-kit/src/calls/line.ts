import type { Readable, Writable } from 'node:stream';

/** One end of a dialogue. Each end waits for the other before it says more, which bounds what is under way. */
export interface Line {
  send(text: string): void;
  /** Undefined once the other end has hung up. Rejects with the problem that the other end threw. */
  receive(): Promise<string | undefined>;
  /** What is not committed by then is undone. */
  hangUp(): void;
}

/** What has arrived at one end and has not been received yet. */
export class Inbox {
  private readonly texts: string[] = [];
  private ending: { readonly error?: Error } | undefined;
  private wake: (() => void) | undefined;

  put(text: string): void {
    if (!this.ending) this.texts.push(text);
    this.wake?.();
  }

  end(error?: Error): void {
    this.ending ??= { error };
    this.wake?.();
  }

  async take(): Promise<string | undefined> {
    while (this.texts.length === 0 && !this.ending)
      await new Promise<void>((resolve) => (this.wake = resolve));
    if (this.texts.length === 0 && this.ending?.error) throw this.ending.error;
    return this.texts.shift();
  }
}

export const lineBetween = (own: Inbox, send: Line['send'], hangUp: Line['hangUp']): Line => ({
  send,
  receive: () => own.take(),
  hangUp() {
    own.end();
    hangUp();
  },
});

/** Between two processes, each text goes in a frame: its kind, its length in bytes, then itself. */
export const FRAMES = { text: 0, problem: 1, end: 2 } as const;
const HEAD_BYTES = 5;

export function writeFrame(out: Writable, kind: number, text = ''): void {
  if (!out.writable) return;
  const length = Buffer.byteLength(text);
  const frame = Buffer.allocUnsafe(HEAD_BYTES + length);
  frame.writeUInt8(kind, 0);
  frame.writeUInt32BE(length, 1);
  frame.write(text, HEAD_BYTES);
  out.write(frame);
}

export async function* readFrames(
  source: Readable,
): AsyncGenerator<{ kind: number; text: string }> {
  let chunks: Buffer[] = [];
  let [held, needed] = [0, HEAD_BYTES];
  for await (const chunk of source as AsyncIterable<Buffer>) {
    chunks.push(chunk);
    held += chunk.length;
    if (held < needed) continue;
    let rest = Buffer.concat(chunks);
    for (;;) {
      needed = HEAD_BYTES + (rest.length < HEAD_BYTES ? 0 : rest.readUInt32BE(1));
      if (rest.length < needed) break;
      yield { kind: rest.readUInt8(0), text: rest.toString('utf8', HEAD_BYTES, needed) };
      rest = rest.subarray(needed);
    }
    [chunks, held] = [[rest], rest.length];
  }
}
