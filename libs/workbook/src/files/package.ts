import { crc32 } from 'node:zlib';
import yauzl, { type Entry, type ZipFile } from 'yauzl';
import { megabytes, WORKBOOK_LIMITS } from '../limits.js';
import { asCorrupt, WorkbookError } from '../workbook.error.js';

/** The zip of an xlsx, read through its central directory. Names ignore case. */
export class Package {
  private constructor(
    private readonly zip: ZipFile,
    private readonly entries: ReadonlyMap<string, Entry>,
  ) {}

  /** Refuses a file by the sizes that it declares. `text` then holds it to them. */
  static async open(file: string): Promise<Package> {
    let zip: ZipFile | undefined;
    try {
      zip = await yauzl.openPromise(file, { lazyEntries: true, autoClose: false });
      if (zip.entryCount > WORKBOOK_LIMITS.zipEntries) {
        throw tooLarge(`has more than ${WORKBOOK_LIMITS.zipEntries} parts`);
      }
      const entries = new Map<string, Entry>();
      for await (const entry of zip.eachEntry()) entries.set(entry.fileName.toLowerCase(), entry);
      checkSizes([...entries.values()]);
      return new Package(zip, entries);
    } catch (error) {
      zip?.close();
      throw asCorrupt(error);
    }
  }

  get names(): string[] {
    return [...this.entries.keys()];
  }

  get isEncrypted(): boolean {
    return [...this.entries.values()].some((entry) => entry.isEncrypted());
  }

  has(name: string): boolean {
    return this.entries.has(name.toLowerCase());
  }

  /** A part's text in pieces, each with the share of the part that has been read. */
  async *text(name: string, limit = Infinity): AsyncGenerator<[text: string, progress: number]> {
    try {
      const entry = this.entries.get(name.toLowerCase());
      if (!entry) throw new Error(`There is no part ${name}`);
      if (entry.uncompressedSize > limit) {
        throw tooLarge(`has more than ${megabytes(limit)} in ${name}`);
      }
      const stream: AsyncIterable<Buffer> = await this.zip.openReadStreamPromise(entry);
      let decoder: InstanceType<typeof TextDecoder> | undefined;
      let [read, checksum] = [0, 0];
      for await (const bytes of stream) {
        decoder ??= new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : 'utf-8', { fatal: true });
        read += bytes.length;
        checksum = crc32(bytes, checksum);
        yield [decoder.decode(bytes, { stream: true }), read / entry.uncompressedSize];
      }
      if (checksum !== entry.crc32) throw new Error(`The checksum of ${name} is wrong`);
    } catch (error) {
      throw asCorrupt(error);
    }
  }

  close(): void {
    this.zip.close();
  }
}

const tooLarge = (reason: string): WorkbookError =>
  new WorkbookError('file_too_large', `The workbook ${reason}. Split it, or save it as CSV`);

function checkSizes(entries: readonly Entry[]): void {
  const { unpackedBytes, compression, harmlessBytes } = WORKBOOK_LIMITS;
  const tight = entries.filter((one) => one.uncompressedSize > one.compressedSize * compression);
  const total = (parts: readonly Entry[]): number =>
    parts.reduce((sum, { uncompressedSize }) => sum + uncompressedSize, 0);
  if (total(tight) > harmlessBytes) {
    throw tooLarge(
      `is compressed more than ${compression} to 1, and would unpack to ${megabytes(total(entries))}`,
    );
  }
  if (total(entries) > unpackedBytes) {
    throw tooLarge(`would unpack to more than ${megabytes(unpackedBytes)}`);
  }
}
